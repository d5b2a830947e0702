package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * Joins plans. Joins commute, so all matches among them become one, whose edges can then be ordered freely, and
 * tables come first, where they narrow the rest.
 *
 * <pre>match(a) . union . values . match(b)  →  values . match(a, b) . union</pre>
 */
public final class MergeJoins {
    private MergeJoins() {}

    public static Plan of(List<Plan> plans) {
        List<Plan> tables = new ArrayList<>();
        List<Plan> others = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        List<Condition> filters = new ArrayList<>();
        int matchAt = 0;
        for (Plan plan : plans) {
            for (Plan part : plan instanceof Plan.Join join ? join.parts() : List.of(plan)) {
                if (part instanceof Plan.Match match) {
                    matchAt = edges.isEmpty() ? others.size() : matchAt;
                    edges.addAll(match.edges());
                    filters.addAll(match.filters());
                } else if (!part.equals(Plan.Table.UNIT)) {
                    (part instanceof Plan.Table ? tables : others).add(part);
                }
            }
        }
        if (!edges.isEmpty()) {
            others.add(matchAt, new Plan.Match(List.copyOf(edges), List.copyOf(filters)));
        }
        List<Plan> parts = Stream.concat(tables.stream(), others.stream()).toList();
        if (parts.isEmpty()) {
            return Plan.Table.UNIT;
        }
        return parts.size() == 1 ? parts.get(0) : new Plan.Join(parts);
    }
}
