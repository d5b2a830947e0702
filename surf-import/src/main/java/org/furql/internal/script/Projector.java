package org.furql.internal.script;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.cypher.syntax.Projection;
import org.furql.internal.parser.source.Span;

/** Runs WITH. */
record Projector(Evaluator evaluator) {
    /** A row as the next clause gets it, and as ORDER BY and WHERE see it: with the earlier variables too. */
    private record Projected(Row row, Row scope) {}

    static boolean isAggregate(Expression expression) {
        return expression instanceof Expression.CountAll
                || (expression instanceof Expression.Call call
                        && call.name().is("count", "collect", "sum", "avg", "min", "max"));
    }

    List<Row> project(Clause.With with, List<Row> rows) {
        Projection projection = with.projection();
        boolean aggregates = projection.items().stream().anyMatch(item -> isAggregate(item.value()));
        Stream<Projected> projected = aggregates || projection.distinct()
                ? groups(projection, rows, aggregates).stream().map(group -> project(projection, group))
                : rows.stream().map(row -> project(projection, List.of(row)));
        for (int i = projection.order().size() - 1; i >= 0; i--) {
            projected = projected.sorted(order(projection.order().get(i)));
        }
        return projected
                .skip(projection.skip().map(this::count).orElse(0L))
                .limit(projection.limit().map(this::count).orElse(Long.MAX_VALUE))
                .filter(each -> evaluator.holds(with.where(), each.scope()))
                .map(Projected::row)
                .toList();
    }

    private Collection<List<Row>> groups(Projection projection, List<Row> rows, boolean aggregates) {
        List<Expression> keys = projection.items().stream()
                .map(Projection.Item::value)
                .filter(value -> !isAggregate(value))
                .toList();
        if (aggregates && keys.isEmpty() && !projection.all()) {
            return List.of(rows);
        }
        Function<Row, Object> key = row -> Values.key(List.of(
                projection.all() ? row.variables() : Map.of(),
                keys.stream().map(each -> evaluator.value(each, row)).toList()));
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private Projected project(Projection projection, List<Row> group) {
        Row first = group.isEmpty() ? new Row() : group.get(0);
        Map<String, Object> columns = new HashMap<>();
        for (Projection.Item item : projection.items()) {
            columns.put(
                    name(item),
                    isAggregate(item.value()) ? aggregate(item.value(), group) : evaluator.value(item.value(), first));
        }
        Row row = projection.all() ? first : new Row();
        Row scope = projection.all() ? first : first.branch();
        columns.forEach(row::put);
        columns.forEach(scope::put);
        return new Projected(row, scope);
    }

    private static String name(Projection.Item item) {
        return item.alias()
                .or(() -> item.value() instanceof Expression.Variable variable
                        ? Optional.of(variable.name())
                        : Optional.empty())
                .orElseThrow(() -> new CypherError(item.value().span(), "this needs a name", "Add AS and a name."))
                .text();
    }

    private Object aggregate(Expression aggregate, List<Row> group) {
        if (!(aggregate instanceof Expression.Call call)) {
            return (long) group.size();
        }
        if (call.arguments().size() != 1) {
            throw new CypherError(call.span(), call.name().text() + " takes 1 argument", "");
        }
        Set<Object> seen = new HashSet<>();
        List<Object> values = group.stream()
                .map(row -> evaluator.value(call.arguments().get(0), row))
                .filter(value -> !Values.isNull(value) && (!call.distinct() || seen.add(Values.key(value))))
                .toList();
        return switch (call.name().text().toLowerCase(Locale.ROOT)) {
            case "count" -> (long) values.size();
            case "sum" -> sum(values, call.span());
            case "avg" ->
                values.isEmpty()
                        ? Values.NULL
                        : Operators.apply(
                                sum(values, call.span()), Operator.DIVIDE, (double) values.size(), call.span());
            case "min" -> values.stream().min(order(call.span())).orElse(Values.NULL);
            case "max" -> values.stream().max(order(call.span())).orElse(Values.NULL);
            default -> values;
        };
    }

    private static Object sum(List<Object> values, Span span) {
        return values.stream()
                .reduce(
                        0L,
                        (total, value) -> Operators.apply(
                                total, Operator.ADD, Values.as(Number.class, value, "a number", span), span));
    }

    private Comparator<Projected> order(Projection.Sort sort) {
        Comparator<Projected> order = Comparator.comparing(
                each -> evaluator.value(sort.key(), each.scope()),
                order(sort.key().span()));
        return sort.descending() ? order.reversed() : order;
    }

    /** Null comes last. */
    private static Comparator<Object> order(Span span) {
        return (left, right) -> Values.isNull(left) || Values.isNull(right)
                ? Boolean.compare(Values.isNull(left), Values.isNull(right))
                : Values.order(left, right)
                        .orElseThrow(() -> Refusal.of(
                                "ordering " + Values.describe(left) + " against " + Values.describe(right), span));
    }

    private long count(Expression expression) {
        Object value = evaluator.value(expression, new Row());
        if (value instanceof Long count && count >= 0) {
            return count;
        }
        throw Values.mismatch("a count", value, expression.span());
    }
}
