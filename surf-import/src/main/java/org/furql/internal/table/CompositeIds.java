package org.furql.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.input.LegacyRule;
import org.furql.internal.input.Passes;
import org.furql.internal.propertygraph.Id;
import org.furql.internal.table.Field.Role;

/**
 * Ids that stand in several columns. Their parts are joined, and by a slash only where two ids would be one otherwise.
 */
final class CompositeIds {
    /** The joined ids that stand for several nodes. */
    private final Set<Id> colliding = new HashSet<>();

    static boolean areIn(Header header) {
        return Stream.of(Role.ID, Role.SOURCE, Role.TARGET)
                .anyMatch(role -> header.columns(role).size() > 1);
    }

    /** The id in these columns of a row. */
    Id id(Header header, Row row, List<Integer> columns) {
        Id joined = joined(header, row, columns);
        return columns.size() > 1 && colliding.contains(joined)
                ? new Id(joined.space(), separated(row, columns))
                : joined;
    }

    private static Id joined(Header header, Row row, List<Integer> columns) {
        String text = columns.size() == 1
                ? row.cell(columns.get(0))
                : columns.stream().map(row::cell).collect(Collectors.joining());
        return new Id(header.fields().get(columns.get(0)).space(), text);
    }

    private static String separated(Row row, List<Integer> columns) {
        return columns.stream()
                .map(column -> row.cell(column).replace("\\", "\\\\").replace("/", "\\/"))
                .collect(Collectors.joining("/"));
    }

    /**
     * Reads the tables that have such ids, before any id is asked for.
     *
     * @throws DataError if an edge names by one column an id that several nodes have
     */
    void findCollisions(List<OpenTable> tables, Passes passes, Consumer<String> warnings) {
        Map<Id, String> firstParts = new HashMap<>();
        List<OpenTable> composite = tables.stream()
                .filter(table -> areIn(table.reader().roles().header()))
                .toList();
        forEachId(composite, passes, (table, row, columns) -> {
            Id joined = joined(table.reader().roles().header(), row, columns);
            String parts = separated(row, columns);
            String first = columns.size() > 1 ? firstParts.computeIfAbsent(joined, absent -> parts) : parts;
            if (!first.equals(parts) && colliding.add(joined) && colliding.size() == 1) {
                warnings.accept(table.input().name() + ":" + row.line() + ": the ids " + first + " and " + parts
                        + " are the same when joined, so each such id keeps its slashes"
                        + LegacyRule.JOINED_IDS.advice());
            }
        });
        forEachId(colliding.isEmpty() ? List.of() : tables, passes, (table, row, columns) -> {
            Roles roles = table.reader().roles();
            Id end = joined(roles.header(), row, columns);
            if (roles.isEdge(row) && columns.size() == 1 && colliding.contains(end)) {
                throw table.input()
                        .error(
                                row.line(),
                                end.text(),
                                "several composite ids are " + end.text() + " when joined\n"
                                        + "Give this end a column for each part, or write it as " + firstParts.get(end)
                                        + ".");
            }
        });
    }

    private interface IdAction {
        void accept(OpenTable table, Row row, List<Integer> columns);
    }

    private static void forEachId(List<OpenTable> tables, Passes passes, IdAction action) {
        passes.over("Checking ids", tables, OpenTable::input, table -> {
            Roles roles = table.reader().roles();
            table.forEachRow(
                    row -> (roles.isEdge(row) ? Stream.of(roles.sources(), roles.targets()) : Stream.of(roles.ids()))
                            .filter(columns -> !columns.isEmpty())
                            .forEach(columns -> action.accept(table, row, columns)));
            return table;
        });
    }
}
