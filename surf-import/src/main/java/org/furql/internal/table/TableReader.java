package org.furql.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.furql.internal.input.Input;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;

/** Reads a list of edges, plain or Gephi's, or a list of nodes. */
public final class TableReader implements PropertyGraphReader {
    private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual");

    private final Input input;
    private final Layout layout;
    private final List<Column> columns;
    private final List<String> keys = new ArrayList<>();
    private final int source;
    private final int target;
    private final int type;

    /** Gephi's Type column tells a direction. In any other table, it is a label. */
    private boolean typeIsDirection;

    private TableReader(Input input, Layout layout) {
        this.input = input;
        this.layout = layout;
        this.columns = layout.names().stream().map(name -> new Column()).toList();
        this.source = layout.column(layout.listsEdges() ? Layout.SOURCE : Layout.ID);
        this.target = layout.column(layout.listsEdges() ? Layout.TARGET : Layout.ID);
        this.type = layout.listsEdges() ? layout.column("type") : -1;
    }

    /**
     * Reads the file once, to check its rows and to type its columns.
     *
     * @param mark the decimal mark that the user stated, if any
     */
    public static TableReader open(Input input, Layout layout, Optional<DecimalMark> mark, Consumer<String> warnings)
            throws IOException {
        TableReader reader = new TableReader(input, layout);
        reader.observe();
        reader.nameColumns();
        reader.settleColumns(mark, warnings);
        layout.header()
                .filter(header -> header.cells().stream().noneMatch(cell -> layout.column(cell) >= 0))
                .ifPresent(header -> warnings.accept(input.name() + ":" + header.line()
                        + ": this row is taken for a header, since it has text above numbers"));
        return reader;
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public void read(PropertyGraphSink sink) throws IOException {
        int label = labelColumn();
        forEachRow(row -> {
            Map<String, Value> properties = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                if (!keys.get(i).isEmpty() && !row.cell(i).isEmpty()) {
                    properties.put(keys.get(i), columns.get(i).value(row.cell(i)));
                }
            }
            if (layout.listsEdges()) {
                boolean undirected = typeIsDirection
                        && !row.cell(type).isEmpty()
                        && !row.cell(type).equalsIgnoreCase("directed");
                Optional<String> own = Optional.of(row.cell(label)).filter(text -> !text.isEmpty());
                sink.edge(new Edge(
                        Id.of(row.cell(source)), Id.of(row.cell(target)), own, undirected, properties, row.line()));
            } else {
                sink.node(new Vertex(Id.of(row.cell(source)), List.of(), properties));
            }
        });
    }

    /** In Gephi's tables, Label is only a caption. */
    private int labelColumn() {
        if (!layout.listsEdges() || typeIsDirection) {
            return -1;
        }
        return layout.column("label") >= 0 ? layout.column("label") : type;
    }

    private void observe() throws IOException {
        Map<Boolean, Row> firstByIsDirection = new HashMap<>();
        forEachRow(row -> {
            check(row);
            for (int i = 0; i < columns.size(); i++) {
                if (i != source && i != target && !row.cell(i).isEmpty()) {
                    columns.get(i).observe(row.cell(i), row.line());
                }
            }
            if (!row.cell(type).isEmpty()) {
                firstByIsDirection.putIfAbsent(
                        DIRECTIONS.contains(row.cell(type).toLowerCase(Locale.ROOT)), row);
            }
        });
        typeIsDirection = firstByIsDirection.containsKey(true);
        Row other = firstByIsDirection.get(false);
        if (typeIsDirection && other != null) {
            throw input.error(
                    other.line(),
                    other.cell(type),
                    "'" + other.cell(type)
                            + "' is no direction, as other rows have in this column\nWrite Directed or Undirected.");
        }
    }

    private void check(Row row) {
        if (row.width() > columns.size()) {
            throw input.error(
                    row.line(),
                    row.cell(row.width() - 1),
                    "this row has " + row.width() + " values for the "
                            + columns.size() + " columns " + String.join(",", layout.names())
                            + "\nQuote a value that holds the delimiter, or name every column with --columns.");
        }
        for (int end : List.of(source, target)) {
            if (row.cell(end).isEmpty()) {
                throw input.error(
                        row.line(),
                        1,
                        "this row has no " + layout.names().get(end).toLowerCase(Locale.ROOT));
            }
        }
    }

    /** Gives each column the key of its property, and none where it has another job. */
    private void nameColumns() {
        for (int i = 0; i < columns.size(); i++) {
            String name = layout.names().get(i);
            String key = name.isEmpty() ? "column" + (i + 1) : name;
            if (key.equalsIgnoreCase("label") || key.equalsIgnoreCase(EdgeDegrees.DEFAULT_KEY)) {
                key = key.toLowerCase(Locale.ROOT);
            }
            if (keys.contains(key)
                    || (layout.column(key) != i && List.of(source, target).contains(layout.column(key)))) {
                throw input.error(
                        layout.header().map(Row::line).orElse(0L),
                        name,
                        "two columns are named '" + name + "'\nRename one, in the file or with --columns.");
            }
            boolean structural = i == source || i == target || i == labelColumn() || (i == type && typeIsDirection);
            keys.add(structural ? "" : key);
        }
    }

    private void settleColumns(Optional<DecimalMark> stated, Consumer<String> warnings) {
        List<DecimalMark> proven = columns.stream()
                .flatMap(column -> column.provenMark().stream())
                .distinct()
                .toList();
        Optional<DecimalMark> mark =
                stated.or(() -> proven.size() == 1 ? Optional.of(proven.get(0)) : Optional.empty());
        for (Column column : columns) {
            column.ambiguousNumber().filter(cell -> mark.isEmpty()).ifPresent(cell -> {
                throw input.error(
                        cell.line(),
                        cell.text(),
                        "the comma in " + cell.text()
                                + " may mark a fraction or thousands\n"
                                + "Say which mark starts a fraction: --decimal-mark comma, or --decimal-mark point");
            });
            column.ambiguousDate()
                    .ifPresent(cell -> warnings.accept(input.name() + ":" + cell.line() + ": " + cell.text()
                            + " may have its day or its month first, so its column is kept as"
                            + " text; write dates as YYYY-MM-DD"));
            column.strayWord()
                    .ifPresent(cell -> warnings.accept(input.name() + ":" + cell.line() + ": '" + cell.text()
                            + "' is no number, so its column is kept as text; leave a cell empty"
                            + " where it has no value"));
            column.settle(mark.orElse(DecimalMark.POINT));
        }
    }

    private void forEachRow(Consumer<Row> action) throws IOException {
        List<String> header = layout.header().map(Row::cells).orElse(List.of());
        try (Reader text = input.text()) {
            Rows rows = new Rows(text, layout.delimiter());
            try {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    boolean remark =
                            row.isComment() && (row.width() == 1 || layout.delimiter() == ' ') && columns.size() > 1;
                    if (row.line() >= layout.firstLine()
                            && !remark
                            && !row.cells().equals(header)) {
                        action.accept(row);
                    }
                }
            } catch (CSVException e) {
                throw input.error(
                        rows.line(),
                        "\"",
                        "a quoted value in this row is not closed, or has text after its end\n"
                                + "Inside quotes, a quote is written twice: \"a \"\"good\"\" friend\"");
            }
        }
    }
}
