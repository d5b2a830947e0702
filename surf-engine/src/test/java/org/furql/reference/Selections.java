package org.furql.reference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Selection;

/** Evaluates what surrounds a WHERE clause: grouping, columns, DISTINCT, the cut and the order. */
final class Selections {
    private Selections() {}

    static Ranked answers(Selection selection, Context context) {
        List<Row> rows = Patterns.rows(selection.where(), context);
        List<Expressions> solutions = has(selection, Expression.Aggregate.class)
                        || has(selection, Expression.Statement.class)
                        || !selection.groupBy().isEmpty()
                ? groups(selection, rows, context)
                : rows.stream()
                        .map(row -> new Expressions(context, row, List.of()))
                        .toList();
        List<Ranked.Entry> entries = solutions.stream()
                .map(solution -> having(selection, solution))
                .filter(solution -> solution.row().exists())
                .flatMap(solution -> joinValues(selection, solution))
                .map(solution -> graded(selection, solution))
                .filter(solution -> solution.row().exists())
                .map(solution -> entry(selection, solution))
                .sorted(Comparator.comparingDouble(entry -> -entry.row().degree()))
                .toList();
        Set<Map<Var, Node>> seen = new HashSet<>();
        return new Ranked(
                entries.stream()
                        .filter(entry ->
                                !selection.distinct() || seen.add(entry.row().values()))
                        .filter(entry -> entry.row().degree() >= selection.cut() - Row.TOLERANCE)
                        .sorted((a, b) -> compare(selection.orderBy(), a, b))
                        .toList(),
                selection.offset(),
                selection.limit());
    }

    private static boolean has(Selection selection, Class<? extends Expression> kind) {
        return Stream.of(
                        selection.columns().stream().flatMap(column -> column.expression().stream()),
                        selection.having().stream(),
                        selection.grade().stream(),
                        selection.orderBy().stream().map(Selection.SortKey::expression))
                .flatMap(expressions -> expressions)
                .flatMap(Expressions::parts)
                .anyMatch(kind::isInstance);
    }

    private static List<Expressions> groups(Selection selection, List<Row> rows, Context context) {
        boolean quantified = has(selection, Expression.Statement.class);
        boolean byHaving = selection.having().stream()
                .flatMap(Expressions::parts)
                .anyMatch(Expression.Statement.class::isInstance);
        Map<List<Optional<Node>>, List<Row>> groups = new LinkedHashMap<>();
        if (selection.groupBy().isEmpty() && !quantified) {
            groups.put(List.of(), new ArrayList<>());
        }
        for (Row row : rows) {
            List<Optional<Node>> key = selection.groupBy().stream()
                    .map(part -> new Expressions(context, row, List.of()).value(part.expression()))
                    .toList();
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        List<Expressions> solutions = new ArrayList<>();
        groups.forEach((key, members) -> {
            Row row = new Row(Map.of(), byHaving || members.isEmpty() ? 1 : Row.best(members.stream()));
            for (int i = 0; i < key.size(); i++) {
                Selection.GroupKey part = selection.groupBy().get(i);
                if (part.name().map(Expression.class::cast).orElse(part.expression())
                        instanceof Expression.Variable name) {
                    row = row.with(name.variable(), key.get(i));
                }
            }
            solutions.add(new Expressions(context, row, members));
        });
        return solutions;
    }

    private static Expressions having(Selection selection, Expressions solution) {
        double degree = selection.having().stream()
                .mapToDouble(solution::degree)
                .reduce(1, solution.context().norm()::and);
        return withRow(solution, solution.row().and(degree, solution.context().norm()));
    }

    private static Expressions graded(Selection selection, Expressions solution) {
        return selection
                .grade()
                .map(grade -> withRow(solution, new Row(solution.row().values(), solution.grade(grade))))
                .orElse(solution);
    }

    private static Stream<Expressions> joinValues(Selection selection, Expressions solution) {
        return selection
                .values()
                .map(values -> Patterns.alone(values, solution.context()).stream()
                        .filter(solution.row()::agreesWith)
                        .map(row -> withRow(solution, solution.row().join(row))))
                .orElse(Stream.of(solution));
    }

    private static Ranked.Entry entry(Selection selection, Expressions solution) {
        Expressions extended = solution;
        Set<Var> columns = new HashSet<>();
        for (Selection.Column column : selection.columns()) {
            Var name = column.name().variable();
            columns.add(name);
            extended = withRow(
                    extended, extended.row().with(name, column.expression().flatMap(extended::value)));
        }
        List<Optional<Node>> keys = selection.orderBy().isEmpty()
                ? List.of(Optional.of(
                        NodeValue.makeDouble(solution.row().degree()).asNode()))
                : selection.orderBy().stream()
                        .map(Selection.SortKey::expression)
                        .map(extended::value)
                        .toList();
        return new Ranked.Entry(extended.row().only(name -> columns.isEmpty() || columns.contains(name)), keys);
    }

    private static Expressions withRow(Expressions solution, Row row) {
        return new Expressions(solution.context(), row, solution.members());
    }

    private static int compare(List<Selection.SortKey> order, Ranked.Entry a, Ranked.Entry b) {
        for (int i = 0; i < order.size(); i++) {
            int comparison = CrispFunctions.compare(a.keys().get(i), b.keys().get(i));
            if (comparison != 0) {
                return order.get(i).descending() ? -comparison : comparison;
            }
        }
        return 0;
    }
}
