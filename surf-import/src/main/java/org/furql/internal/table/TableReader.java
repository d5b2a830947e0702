package org.furql.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.jena.graph.Node;
import org.furql.internal.input.Input;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.input.Stepper;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.DataError;
import org.furql.internal.store.column.Cores;
import org.furql.internal.table.Field.Role;
import org.furql.internal.table.Header.Dialect;
import org.jspecify.annotations.Nullable;

/** Finds what the columns of a table are for, in any {@link Dialect}, checks its rows, and types its columns. */
final class TableReader {
    private static final Set<String> DIRECTIONS = Set.of("directed", "undirected", "mutual");

    private final Input input;
    private final Layout layout;
    private final TableOptions options;
    private final Header header;
    private final Separator elements;
    private final boolean storesTypes;
    private final List<Integer> ids;
    private final List<Integer> labels;
    private final List<Integer> sources;
    private final List<Integer> targets;
    private final int source;
    private final int denial;
    private final List<Property> properties = new ArrayList<>();

    /** The column of an edge's label, or -1. */
    private int label = -1;

    /** Gephi's column Type, or -1. In any other plain table, a column of that name holds labels. */
    private int direction = -1;

    TableReader(Input input, Layout layout, TableOptions options, boolean storesTypes) {
        this.input = input;
        this.storesTypes = storesTypes;
        this.options = options;
        this.layout = layout;
        this.header = layout.header();
        this.elements = header.dialect() == Dialect.SSSOM ? Separator.BAR : new Separator(options.arrayDelimiter());
        this.ids = header.columns(Role.ID);
        this.labels = header.columns(Role.LABEL);
        this.sources = ends(Role.SOURCE);
        this.targets = ends(Role.TARGET);
        this.source = sources.isEmpty() ? -1 : sources.get(0);
        boolean statements = Header.usualEnds(layout.headings())
                .filter(ends -> ends.source().column().startsWith("subject"))
                .isPresent();
        this.denial = statements && !options.legacy().contains(LegacyRule.NEGATED_ROWS) ? Roles.negation(layout) : -1;
        findProperties();
    }

    /** Reads the rows once, to check them and to see what their columns hold. */
    RowSurvey survey() throws IOException {
        int type = typeColumn();
        Map<Boolean, Column.Cell> types = new HashMap<>();
        int[] widest = {0};
        DataRows rows = new DataRows(input, layout, isGuarded(), row -> {
            check(row);
            widest[0] = Math.max(widest[0], row.width());
            properties.forEach(property -> property.observe(row.cell(property.index()), row.line()));
            noteType(row.cell(type), row.line(), types);
        });
        rows.finish();
        return new RowSurvey(properties.stream().map(Property::column).toList(), types, rows.lines(), widest[0]);
    }

    /** Sees what the columns hold, in rows that have been checked. */
    RowSurvey survey(Cells cells) {
        Map<Boolean, Column.Cell> types = new HashMap<>();
        Cores.forEach(properties, property -> cells.tally(property.index(), property::observe, property::observeAgain));
        if (typeColumn() >= 0) {
            cells.tally(typeColumn(), (text, line) -> noteType(text, line, types), (text, times) -> {});
        }
        return new RowSurvey(properties.stream().map(Property::column).toList(), types, 0, cells.widest());
    }

    private static void noteType(String text, long line, Map<Boolean, Column.Cell> types) {
        if (!text.isEmpty()) {
            types.putIfAbsent(DIRECTIONS.contains(text.toLowerCase(Locale.ROOT)), new Column.Cell(text, line));
        }
    }

    /** Types the columns by another reader's survey of the whole file. This one is then ready to read. */
    TableReader settled(RowSurvey survey, Consumer<String> warnings) {
        for (int i = 0; i < properties.size(); i++) {
            properties.get(i).column().absorb(survey.column(i), 0);
        }
        findLabel(survey);
        new OddCells(input, options, warnings).review(properties, layout.delimiter() != ' ' && !storesTypes);
        new Spellings(input, layout.delimiter(), options, warnings).settle(properties);
        int named = options.columnsFor(input).size();
        if (layout.headerRow().isEmpty() && survey.widest() > 0 && survey.widest() < named) {
            warnings.accept(input.name() + ": no row has more than " + survey.widest() + " values, and --columns names "
                    + named + "; the names are taken from the left");
        }
        return this;
    }

    Input input() {
        return input;
    }

    Layout layout() {
        return layout;
    }

    /** Whether an apostrophe before a formula is a {@link FormulaGuard}, and no part of the cell. */
    boolean isGuarded() {
        return !header.isDatabaseImport() || options.legacy().contains(LegacyRule.FORMULA_GUARDS);
    }

    /** The rows of data in its text. */
    Stepper rows(Consumer<Row> action) throws IOException {
        return new DataRows(input, layout, isGuarded(), action);
    }

    /** What each column is for. Those of labels and directions are known once the reader is settled. */
    Roles roles() {
        return new Roles(header, ids, labels, sources, targets, List.copyOf(properties), label, direction, denial);
    }

    /** The labels in a cell of one of the columns that have those of nodes. */
    List<String> labelsIn(int column, String cell, @Nullable Value stored) {
        if (stored instanceof Value.Sequence list) {
            return list.literals().stream()
                    .map(Node::getLiteralLexicalForm)
                    .filter(name -> !name.isBlank())
                    .toList();
        }
        boolean categories = !header.fields().get(column).key().isEmpty();
        Separator between = header.dialect() == Dialect.APOC ? Separator.COLON : categories ? Separator.BAR : elements;
        return between.split(cell).stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Only neo4j-admin has composite ids. */
    private List<Integer> ends(Role role) {
        List<Integer> columns = header.columns(role);
        if (columns.size() > 1 && header.dialect() != Dialect.NEO4J) {
            throw namedTwice(columns.get(1));
        }
        if (!columns.isEmpty() && !header.listsEdges()) {
            throw headingError(columns.get(0), "this column has one end of an edge, and none has the other");
        }
        return columns;
    }

    private void findProperties() {
        if (header.dialect() == Dialect.PLAIN && ids.size() > 1) {
            throw namedTwice(ids.get(1));
        }
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < header.fields().size(); i++) {
            Field field = header.fields().get(i);
            if (field.role() == Role.UNKNOWN) {
                throw headingError(
                        i,
                        "the type of the column '" + header.names().get(i) + "' is not known\n"
                                + "There are int, long, float, double, boolean, string, date, datetime, time,"
                                + " duration, point and vector. Add :string to keep its text, or :IGNORE to skip it.");
            }
            if (i == source && header.dialect() == Dialect.APOC) {
                keys.clear(); // The properties of nodes come before, and those of edges after.
            }
            if (field.role() == Role.PROPERTY || !field.key().isEmpty()) {
                String key = key(field, i);
                // An export has a column for each type of a key's values.
                if (!keys.add(header.dialect() == Dialect.APOC ? header.names().get(i) : key)) {
                    throw namedTwice(i);
                }
                properties.add(new Property(input, i, key, field, elements, typing(key)));
            }
        }
    }

    private Property.Typing typing(String key) {
        boolean quantity = options.namesQuantity(key);
        boolean exact = header.isDatabaseImport() && !quantity && !options.namesDegree(key);
        return new Property.Typing(storesTypes, quantity, exact, header.dialect() != Dialect.APOC, !isGuarded());
    }

    private String key(Field field, int column) {
        boolean caption = header.dialect() == Dialect.PLAIN && field.key().equalsIgnoreCase("label");
        if (caption || field.key().equalsIgnoreCase(EdgeDegrees.DEFAULT_KEY)) {
            return field.key().toLowerCase(Locale.ROOT);
        }
        return field.key().isEmpty() ? "column" + (column + 1) : field.key();
    }

    private boolean listsPlainEdges() {
        return header.dialect() == Dialect.PLAIN && source >= 0;
    }

    private int typeColumn() {
        int column = listsPlainEdges() ? header.column("type") : -1;
        return column >= 0 && header.fields().get(column).role() == Role.PROPERTY ? column : -1;
    }

    private void findLabel(RowSurvey survey) {
        label = source < 0
                ? -1
                : Stream.concat(header.columns(Role.TYPE).stream(), labels.stream())
                        .findFirst()
                        .orElse(-1);
        boolean open = listsPlainEdges() && label < 0 && roles().labelOfEdges().isEmpty();
        if (survey.firstType(true).isPresent()
                && (open || survey.firstType(false).isEmpty())) {
            direction = typeColumn(); // Beside it, Label is only a caption.
            survey.firstType(false).ifPresent(other -> {
                throw input.error(
                        other.line(),
                        other.text(),
                        "'" + other.text() + "' is no direction, as other rows have in this column\n"
                                + "Write Directed or Undirected.");
            });
        } else if (open) {
            int named = header.column("label");
            label = named >= 0 && header.fields().get(named).role() == Role.PROPERTY ? named : typeColumn();
        }
        properties.removeIf(property -> property.index() == label || property.index() == direction);
    }

    void check(Row row) {
        if (row.width() > header.names().size()) {
            throw input.error(
                    row.line(),
                    row.cell(row.width() - 1),
                    "this row has " + row.width() + " values for the "
                            + header.names().size() + " columns "
                            + String.join(",", header.names())
                            + (options.columnsFor(input).isEmpty()
                                    ? "\nQuote a value that holds the delimiter, or name every column with --columns."
                                    : "\nQuote a value that holds the delimiter, or give every column a name."));
        }
        boolean edge = source >= 0
                && !(header.dialect() == Dialect.APOC
                        && !ids.isEmpty()
                        && row.cell(source).isEmpty());
        for (int column : edge ? ListUtils.union(sources, targets) : ids) {
            if (row.cell(column).isEmpty()) {
                throw input.error(
                        row.line(), 1, "this row has no " + header.names().get(column));
            }
        }
    }

    private DataError namedTwice(int column) {
        return headingError(
                column,
                "two columns are named '" + header.names().get(column)
                        + "'\nRename one, in the file or with --columns.");
    }

    private DataError headingError(int column, String problem) {
        return input.error(
                layout.headerRow().map(Row::line).orElse(0L), header.names().get(column), problem);
    }
}
