package org.furql.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Advice;
import org.furql.internal.input.Input;
import org.furql.internal.table.TablePattern.Part;

/** Guesses, for a table without a known header, the option that would load it. */
final class TableAdvice {
    private static final Pattern ID = Pattern.compile("(?<kind>\\p{L}.*?)(?:(?<=\\p{Ll})I[dD]|[_ -](?i:id))");

    /** Words for the part that a node plays in an edge, which say nothing of its kind. */
    private static final Pattern ROLE =
            Pattern.compile("(?i).*(\\d|source|target|from|src|dst|start|parent|child|friend"
                    + "|follow|sender|receiver|recipient|manager|neighbo|other|origin|dest|cit(ed|ing)|[_"
                    + " -][ab]$).*|to\\b.*|end|head|tail");

    /** In fewer rows, cells may all differ by chance. */
    private static final int ENOUGH_ROWS = 10;

    private TableAdvice() {}

    /** The option, as it can be pasted. Beside other tables it names its file. */
    static String of(Input input, FirstRows sample, boolean alone) {
        Optional<Layout> likeliest = new HeaderSearch(sample).likeliest();
        if (likeliest.isEmpty()) {
            return columns(input, List.of("source", "target"), alone);
        }
        Row first = likeliest.get().headerRow().orElseThrow();
        List<Row> below = sample.data(likeliest.get());
        if (sample.isHeaded()
                || (!HeaderSearch.hasNumber(first)
                        && (HeaderSearch.hasTextOverNumbers(first, below)
                                || (standsApart(first, below) && repeat(below))))) {
            return pattern(likeliest.get().header().names(), below).advice(input);
        }
        List<Row> rows = Stream.concat(Stream.of(first), below.stream()).toList();
        List<String> names = new ArrayList<>(List.of("source", "target"));
        for (int column = 2; column < rows.stream().mapToInt(Row::width).max().orElse(0); column++) {
            names.add(
                    !names.contains("weight") && HeaderSearch.holdNumbers(rows, column)
                            ? "weight"
                            : "column" + (column + 1));
        }
        return columns(input, names, alone);
    }

    private static String columns(Input input, List<String> names, boolean alone) {
        return Advice.option("--columns", (alone ? "" : input.shortName() + "=") + String.join(",", names));
    }

    /** Whether none of the row's cells comes again below it, as is so for a header. */
    static boolean standsApart(Row row, List<Row> below) {
        return !below.isEmpty()
                && below.stream()
                        .flatMap(other -> other.cells().stream())
                        .filter(cell -> !cell.isEmpty())
                        .noneMatch(row.cells()::contains);
    }

    private static boolean repeat(List<Row> rows) {
        List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        return cells.stream().distinct().count() < cells.size();
    }

    /** Edges between the first two columns of ids, unless the first column is a key. */
    static TablePattern pattern(List<String> headings, List<Row> rows) {
        List<String> named =
                headings.stream().filter(name -> !name.isEmpty()).distinct().toList();
        List<String> ids = named.stream().filter(ID.asMatchPredicate()).toList();
        List<String> ends = ids.size() > 1 ? ids : named;
        if (ends.size() < 2) {
            return TablePattern.ofNodes(new Part(named.isEmpty() ? "id" : named.get(0), ""));
        }
        String source = ends.get(0);
        String target = ends.get(1);
        if (ids.contains(source)
                && isKey(headings.indexOf(source), rows)
                && (ids.size() == 1 || (rows.size() >= ENOUGH_ROWS && isKey(headings.indexOf(target), rows)))) {
            return TablePattern.ofNodes(new Part(source, kind(source)));
        }
        boolean twoKinds = !kind(source).isEmpty()
                && !kind(target).isEmpty()
                && !kind(source).equals(kind(target));
        return new TablePattern(
                new Part(source, twoKinds ? kind(source) : ""),
                Part.EMPTY,
                new Part(target, twoKinds ? kind(target) : ""),
                false);
    }

    private static boolean isKey(int column, List<Row> rows) {
        return rows.stream().map(row -> row.cell(column)).distinct().count() == rows.size();
    }

    /** The label that a heading such as {@code userId} suggests, or else nothing. */
    private static String kind(String heading) {
        Matcher id = ID.matcher(heading);
        return id.matches() && !ROLE.matcher(id.group("kind")).matches()
                ? StringUtils.capitalize(id.group("kind"))
                : "";
    }
}
