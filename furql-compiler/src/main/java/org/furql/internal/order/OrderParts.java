package org.furql.internal.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Orders the parts of a join, the one with the fewest rows first. A match is split where only another part links its
 * edges, since it would else run as a cross product.
 *
 * <pre>match(?a a :B . ?f :age ?n) . ?a :likes+ ?f  →  match(?a a :B) . ?a :likes+ ?f . match(?f :age ?n)</pre>
 */
final class OrderParts {
    /** The nodes that a search is taken to reach from one start, at most. */
    private static final double REACH = 100;

    private final Statistics statistics;
    private final List<Plan> waiting = new ArrayList<>();
    private final List<Condition> spanning = new ArrayList<>();

    OrderParts(List<Plan> parts, Statistics statistics) {
        this.statistics = statistics;
        for (Plan part : parts) {
            if (part instanceof Plan.Match match) {
                split(match);
            } else {
                waiting.add(part);
            }
        }
    }

    /** The filters that no longer fit in one match. */
    List<Condition> spanningFilters() {
        return List.copyOf(spanning);
    }

    boolean hasNext() {
        return !waiting.isEmpty();
    }

    Plan next(Set<Var> given) {
        double[] rows = waiting.stream().mapToDouble(part -> rows(part, given)).toArray();
        int best = 0;
        for (int i = 1; i < rows.length; i++) {
            best = rows[i] < rows[best] ? i : best;
        }
        return waiting.remove(best);
    }

    private void split(Plan.Match match) {
        List<Edge> edges = new ArrayList<>(match.edges());
        List<Condition> filters = new ArrayList<>(match.filters());
        while (!edges.isEmpty()) {
            List<Edge> linked = new ArrayList<>(List.of(edges.remove(0)));
            Set<Var> variables = new HashSet<>();
            for (int i = 0; i < linked.size(); i++) {
                variables.addAll(linked.get(i).variables());
                edges.removeIf(edge -> !Collections.disjoint(edge.variables(), variables) && linked.add(edge));
            }
            List<Condition> own = new ArrayList<>();
            filters.removeIf(filter -> variables.containsAll(Inputs.of(filter).variables()) && own.add(filter));
            waiting.add(new Plan.Match(List.copyOf(linked), List.copyOf(own)));
        }
        spanning.addAll(filters);
    }

    /** A rough count of the rows that the plan gives for each that comes in. */
    private double rows(Plan plan, Set<Var> given) {
        if (plan instanceof Plan.Match match) {
            return new OrderEdges(match, statistics).best(given).rows();
        } else if (plan instanceof Plan.Path path) {
            return rows(path, given);
        } else if (plan instanceof Plan.Union union) {
            return union.branches().stream()
                    .mapToDouble(branch -> rows(branch, given))
                    .sum();
        } else if (plan instanceof Plan.Table table) {
            return Collections.disjoint(table.variables(), given) ? table.rows().size() : 1;
        } else if (plan instanceof Plan.Grouping) {
            return -1;
        } else if (plan instanceof Plan.Service) {
            return Double.POSITIVE_INFINITY;
        } else if (plan instanceof Plan.InGraph) {
            return Collections.disjoint(plan.certainOutputs(), given) ? REACH * REACH : 1;
        } else if (plan instanceof Plan.Join join) {
            return join.parts().stream()
                    .mapToDouble(part -> rows(part, given))
                    .min()
                    .orElse(1);
        }
        // A subquery is computed in full wherever it stands, so it may as well narrow the rest.
        return plan.children().stream()
                .limit(plan instanceof Plan.Select ? 0 : 1)
                .mapToDouble(input -> rows(input, given))
                .findAny()
                .orElse(1);
    }

    private double rows(Plan.Path path, Set<Var> given) {
        Set<Var> open = Variables.among(path.subject(), path.object());
        open.removeAll(given);
        double edges = edges(path, statistics);
        return switch (open.size()) {
            case 0 -> 1;
            case 1 -> path.subject().equals(path.object()) ? edges : Math.min(edges, REACH);
            default -> Double.MAX_VALUE;
        };
    }

    /** The number of edges that a search may follow. */
    static double edges(Plan.Path path, Statistics statistics) {
        return path.edges().stream()
                .mapToDouble(
                        edge -> statistics.profile(edge.triple().getPredicate()).triples())
                .sum();
    }
}
