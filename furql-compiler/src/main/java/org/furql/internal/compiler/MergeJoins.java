package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furql.internal.parser.source.Span;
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
    /** Ordering a join takes more than linear time, and running it a level of the stack for each pattern. */
    private static final int MAX_JOINED = 250;

    private MergeJoins() {}

    /** As {@link #of}, for all that a query joins in one place. */
    public static Plan withinLimit(List<Plan> plans, Translation translation) {
        Plan joined = of(plans);
        int patterns = (joined instanceof Plan.Join join ? join.parts() : List.of(joined))
                .stream()
                        .mapToInt(part ->
                                part instanceof Plan.Match match ? match.edges().size() : 1)
                        .sum();
        if (patterns > MAX_JOINED) {
            throw translation.error(
                    new Span(0, 0), "a group joins more than " + MAX_JOINED + " patterns", "Split it into subqueries.");
        }
        return joined;
    }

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
                } else if (!part.equals(Plan.UNIT)) {
                    (part instanceof Plan.Table ? tables : others).add(part);
                }
            }
        }
        if (!edges.isEmpty()) {
            others.add(matchAt, new Plan.Match(List.copyOf(edges), List.copyOf(filters)));
        }
        List<Plan> parts = Stream.concat(tables.stream(), others.stream()).toList();
        if (parts.isEmpty()) {
            return Plan.UNIT;
        }
        return parts.size() == 1 ? parts.get(0) : new Plan.Join(parts);
    }
}
