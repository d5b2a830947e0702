package org.furql.internal.script;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Clause;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Projection;
import org.furql.internal.value.Aggregate;
import org.furql.internal.value.Ordering;
import org.furql.internal.value.Values;

/** Runs WITH. */
record Projector(Expressions expressions) {
    /** A row as the next clause gets it, and as ORDER BY and WHERE see it: with the earlier variables too. */
    private record Projected(Row row, Row scope) {}

    List<Row> project(Clause.With with, List<Row> rows) {
        Projection projection = with.projection();
        boolean aggregates = projection.items().stream().anyMatch(item -> Aggregate.isCalledBy(item.value()));
        Stream<Projected> projected = aggregates || projection.distinct()
                ? groups(projection, rows, aggregates).stream().map(group -> project(projection, group))
                : rows.stream().map(row -> project(projection, List.of(row)));
        if (!projection.order().isEmpty()) {
            projected = projected.sorted((first, second) -> compare(first, second, projection.order()));
        }
        return projected
                .skip(projection.skip().map(this::count).orElse(0L))
                .limit(projection.limit().map(this::count).orElse(Long.MAX_VALUE))
                .filter(each -> expressions.holds(with.where(), each.scope()))
                .map(Projected::row)
                .toList();
    }

    private Collection<List<Row>> groups(Projection projection, List<Row> rows, boolean aggregates) {
        List<Expression> keys = projection.items().stream()
                .map(Projection.Item::value)
                .filter(value -> !Aggregate.isCalledBy(value))
                .toList();
        if (aggregates && keys.isEmpty() && !projection.all()) {
            return List.of(rows);
        }
        Function<Row, Object> key = row -> Values.key(List.of(
                projection.all() ? row.variables() : Map.of(),
                keys.stream().map(each -> expressions.value(each, row)).toList()));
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
                    Aggregate.isCalledBy(item.value())
                            ? aggregate(item.value(), group)
                            : expressions.value(item.value(), first));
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
        Aggregate.Fold fold = Aggregate.of(call).start();
        group.forEach(row -> fold.add(call.arguments().stream()
                .map(argument -> expressions.value(argument, row))
                .toList()));
        return fold.result();
    }

    private int compare(Projected first, Projected second, List<Projection.Sort> order) {
        for (Projection.Sort sort : order) {
            int sign = Integer.signum(Ordering.sort(
                    expressions.value(sort.key(), first.scope()), expressions.value(sort.key(), second.scope())));
            if (sign != 0) {
                return sort.descending() ? -sign : sign;
            }
        }
        return 0;
    }

    private long count(Expression expression) {
        Object value = expressions.value(expression, new Row());
        if (value instanceof Long count && count >= 0) {
            return count;
        }
        throw Values.mismatch("a count", value, expression.span());
    }
}
