package org.furql.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.propertygraph.Edge;
import org.furql.internal.propertygraph.EncodedNames;
import org.furql.internal.propertygraph.PropertyGraphSink;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.propertygraph.Vertex;
import org.furql.internal.table.FormulaGuard;

/** Writes the nodes and then the edges as one table with typed headings, in the layout of APOC's CSV. */
public final class CsvExport implements PropertyGraphSink {
    /** A spreadsheet in another locale splits at more than commas, and a formula could start after the split. */
    private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_.:+%/-]++");

    private final Schema schema;
    private final Consumer<String> out;
    private final List<String> headings = new ArrayList<>();
    private final Map<Column, Integer> ofNodes;
    private final Map<Column, Integer> ofEdges;
    private final int start;

    private CsvExport(Schema schema, Consumer<String> out) {
        this.schema = schema;
        this.out = out;
        Collections.addAll(headings, schema.isEncoded() ? "_id:" + EncodedNames.MARK : "_id", "_labels");
        this.ofNodes = place(schema.ofNodes());
        this.start = headings.size();
        Collections.addAll(headings, "_start", "_end", "_type");
        this.ofEdges = place(schema.ofEdges());
    }

    public static void write(DatasetGraph dataset, OutputStream out, Losses losses) throws IOException {
        PropertyView view = new PropertyView(dataset, losses);
        Predicate<String> fits = Pattern.compile("[:\\\\{]").asPredicate().negate();
        Schema schema = new Schema(fits, fits);
        view.read(schema, losses);
        TextLines.write(out, lines -> {
            CsvExport export = new CsvExport(schema, lines);
            lines.accept(export.headings.stream().map(CsvExport::cell).collect(Collectors.joining(",")));
            view.read(export, new Losses());
        });
    }

    private Map<Column, Integer> place(List<Column> columns) {
        Map<String, Integer> byHeading = new HashMap<>();
        Map<Column, Integer> places = new HashMap<>();
        for (Column column : columns) {
            String type = column.list() && column.type().isInJson()
                    ? CellType.JSON.word()
                    : column.type().word() + (column.list() ? "[]" : "");
            String heading = schema.name(column.key()) + ":" + type;
            if (byHeading.putIfAbsent(heading, headings.size()) == null) {
                headings.add(heading);
            }
            places.put(column, byHeading.get(heading));
        }
        return places;
    }

    @Override
    public void node(Vertex node) {
        String labels =
                node.labels().stream().map(label -> ":" + schema.name(label)).collect(Collectors.joining());
        writeRow(0, List.of(schema.id(node.id()), labels), node.properties(), ofNodes);
    }

    @Override
    public void edge(Edge edge) {
        writeRow(
                start,
                List.of(
                        schema.id(edge.source()),
                        schema.id(edge.target()),
                        schema.name(edge.label().orElseThrow())),
                edge.properties(),
                ofEdges);
    }

    private void writeRow(int first, List<String> names, Map<String, Value> properties, Map<Column, Integer> places) {
        String[] cells = new String[headings.size()];
        Arrays.fill(cells, "");
        for (int i = 0; i < names.size(); i++) {
            cells[first + i] = names.get(i).isEmpty() ? "" : cell(names.get(i));
        }
        properties.forEach((key, value) -> {
            Column column = Column.of(key, value);
            boolean joined = column.list() && !column.type().isInJson();
            cells[requireNonNull(places.get(column))] = cell(
                    joined
                            ? value.literals().stream().map(Cells::text).collect(Collectors.joining(";"))
                            : Cells.text(value, column));
        });
        out.accept(String.join(",", cells));
    }

    private static String cell(String text) {
        String guarded = FormulaGuard.guarded(text);
        return BARE.matcher(guarded).matches() ? guarded : "\"" + guarded.replace("\"", "\"\"") + "\"";
    }
}
