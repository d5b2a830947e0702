package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Orders the parts of a join, the one that leaves the fewest rows first. A match is split where only another part or an
 * equality links its edges, since it would else run as a cross product.
 *
 * <pre>match(?a a :B . ?f :age ?n) . ?a :likes+ ?f  →  match(?a a :B) . ?a :likes+ ?f . match(?f :age ?n)</pre>
 */
final class PlanJoin {
    /** Only so many parts are weighed for each place, which keeps a join of hundreds quick to plan. */
    private static final int MOST_WEIGHED = 8;

    private final PipelineBuilder rows;
    private final Demand demand;
    private final List<Plan> waiting = new ArrayList<>();
    private final List<Condition> filters = new ArrayList<>();
    private final List<Condition> lastFilters = new ArrayList<>();

    PlanJoin(PipelineBuilder rows, Demand demand, List<Plan> parts, List<Condition> above) {
        this.rows = rows;
        this.demand = demand.before(Dependencies.of(above));
        (Dependencies.of(above).readsDegree() ? lastFilters : filters)
                .addAll(above.stream().flatMap(Condition::conjuncts).toList());
        for (Plan part : parts) {
            if (part instanceof Plan.Match match) {
                split(match, parts.size() > 1);
            } else {
                waiting.add(part);
            }
        }
    }

    private void split(Plan.Match match, boolean amongOthers) {
        List<List<Edge>> components = MatchGraph.components(
                match.edges(),
                List.of(),
                amongOthers ? Set.of() : rows.estimate().bound().keySet(),
                true);
        boolean worthwhile = amongOthers
                || !rows.options().isFlat()
                || Stream.concat(match.filters().stream(), filters.stream())
                        .anyMatch(filter -> EqualValues.of(filter).isPresent());
        boolean whole = components.size() == 1
                && (rows.isAtStart() || !rows.presentAmong(match.variables()).isEmpty());
        if (whole || !worthwhile) {
            waiting.add(match);
            return;
        }
        List<Condition> spanning = new ArrayList<>(match.filters());
        for (List<Edge> edges : components) {
            Set<Var> variables = new Plan.Match(edges, List.of()).variables();
            List<Condition> own = new ArrayList<>();
            spanning.removeIf(
                    filter -> variables.containsAll(Dependencies.of(filter).variables()) && own.add(filter));
            waiting.add(new Plan.Match(edges, List.copyOf(own)));
        }
        filters.addAll(0, spanning);
    }

    PipelineBuilder add() {
        while (!waiting.isEmpty()) {
            Plan part = waiting.remove(next());
            Set<Var> stillToBind = new HashSet<>();
            waiting.forEach(other -> stillToBind.addAll(other.outputs()));
            addPart(rows, part, stillToBind);
            if (!waiting.isEmpty()) {
                PlanFilters.add(rows, PlanFilters.takeReady(filters, rows.estimate(), stillToBind), Set.of());
            }
        }
        PlanFilters.add(rows, filters, Set.of());
        PlanFilters.add(rows, lastFilters, Set.of());
        return rows;
    }

    /** A grouping comes first, since it replaces the rows before it. A SERVICE comes last, since they may name it. */
    private int next() {
        if (waiting.size() == 1 || rows.isTrial() || waiting.get(0) instanceof Plan.Grouping) {
            return 0;
        }
        List<Integer> candidates = IntStream.range(0, waiting.size())
                .filter(position -> !(waiting.get(position) instanceof Plan.Service))
                .boxed()
                .sorted(Comparator.comparing(position ->
                        rows.presentAmong(waiting.get(position).outputs()).isEmpty()))
                .limit(MOST_WEIGHED)
                .toList();
        int best = 0;
        double fewest = Double.POSITIVE_INFINITY;
        for (int position : candidates) {
            double found = rows.trying(trial -> addPart(trial, waiting.get(position), Set.of()))
                    .rows();
            if (found < fewest) {
                fewest = found;
                best = position;
            }
        }
        return best;
    }

    private void addPart(PipelineBuilder to, Plan part, Set<Var> stillToBind) {
        Demand own = demand;
        if (own.bestOnly()) {
            own = own.before(Dependencies.of(filters));
            for (Plan other : waiting) {
                own = own.and(Variables.mentioned(other));
            }
        }
        if (!PlanHashJoin.addIfBetter(to, part, filters, stillToBind)) {
            addNested(to, part, own);
        }
    }

    /** Adds a part that runs for each row. */
    static void addNested(PipelineBuilder rows, Plan part, Demand demand) {
        if (part instanceof Plan.Match match) {
            PlanMatch.add(rows, match, demand);
        } else if (part instanceof DefinedEdge edge) {
            PlanApply.add(rows, edge, demand);
        } else if (part instanceof Plan.InGraph graph) {
            PlanGraph.add(rows, graph, demand);
        } else {
            rows.add(part, demand);
        }
    }
}
