package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/**
 * Adds a match for a cluster. Each pattern is a scan, which is filtered as far as it can be before it is joined.
 *
 * <pre>?a :p ?b . ?b :year ?y FILTER (?y > 2000)  →  scan (?a :p ?b), hash join (scan (?b :year ?y), filter)</pre>
 */
final class PlanScans {
    private PlanScans() {}

    static void add(PipelineBuilder rows, Plan.Match match) {
        rows.noteRead(match, Optional.empty());
        List<Edge> edges = PlanMatch.ordered(rows, match).edges();
        List<Condition> filters = new ArrayList<>(match.filters());
        for (int position = 0; position < edges.size(); position++) {
            Edge edge = edges.get(position);
            List<Condition> own = new ArrayList<>();
            filters.removeIf(filter -> readsOnly(edge, Dependencies.of(filter)) && own.add(filter));
            addScan(rows, edge, own);
            Set<Var> stillToBind = MatchGraph.variables(edges.subList(position + 1, edges.size()));
            PlanFilters.add(rows, PlanFilters.takeReady(filters, rows.estimate(), stillToBind), match.variables());
        }
        PlanFilters.add(rows, filters, match.variables());
    }

    /** A filter that looks something up needs a join of its own, which is cheaper once there are fewer rows. */
    private static boolean readsOnly(Edge edge, Dependencies filter) {
        return filter.areVariablesOnly()
                && filter.properties().isEmpty()
                && filter.nodeTests().isEmpty()
                && edge.variables().containsAll(filter.variables());
    }

    private static void addScan(PipelineBuilder rows, Edge edge, List<Condition> filters) {
        Set<Var> variables = edge.variables();
        PipelineBuilder scan = rows.independent();
        scan.append(new Expand(edge, true), variables, rows.estimator().after(Estimate.UNIT, edge));
        PlanFilters.add(scan, filters, variables);
        Estimate after = rows.estimator().after(rows.estimate(), edge);
        for (Condition filter : filters) {
            after = rows.estimator().after(after, filter);
        }
        List<Var> shared = List.copyOf(rows.presentAmong(variables));
        List<Var> keys = shared.stream().filter(rows.estimate()::binds).toList();
        rows.append(new HashJoin(scan.build(variables), keys, shared, false), variables, after);
    }
}
