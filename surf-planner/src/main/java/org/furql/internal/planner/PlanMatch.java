package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.FlatMatch;
import org.furql.internal.physical.Intersect;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.SemiJoin;
import org.furql.internal.physical.Subplan;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Adds the operations for a match. On the index these are its edges, with each filter as soon as its variables are
 * bound. Where only the best row counts, edges whose variables nobody reads become a semi-join.
 *
 * <pre>SELECT DISTINCT ?a { ?a :p ?b . ?b :p ?c }  →  scan (?a :p ?b), semi-join (?b :p ?c)</pre>
 */
final class PlanMatch {
    /** With fewer matches for each row, a plain join is as quick as a semi-join. */
    private static final double LEAST_SAVED = 1.5;

    /** Only so many edges are tried for a cache, since each try plans them, and tries again inside. */
    private static final int MOST_NESTED = 6;

    private final PipelineBuilder rows;
    private final Demand demand;
    private final List<List<Edge>> steps;
    private final List<Condition> filters;
    private final Set<Var> own;

    private PlanMatch(PipelineBuilder rows, Demand demand, List<List<Edge>> steps, List<Condition> filters) {
        this.rows = rows;
        this.demand = demand;
        this.steps = new ArrayList<>(steps);
        this.filters = new ArrayList<>(filters);
        this.own = MatchGraph.variables(edgesOf(steps));
    }

    static void add(PipelineBuilder rows, Plan.Match match, Demand demand) {
        if (rows.options().onScans()) {
            PlanScans.add(rows, match);
            return;
        } else if (rows.options().isFlat()) {
            Plan.Match ordered = ordered(rows, match);
            rows.noteRead(ordered, Optional.empty());
            Set<Var> given = Variables.mentioned(match).stream()
                    .filter(rows.estimate()::binds)
                    .collect(Collectors.toSet());
            appendFlat(rows, new FlatMatch(ordered, given), ordered, List.of());
            return;
        }
        List<Condition> late = match.filters().stream()
                .filter(filter -> !Dependencies.of(filter).areVariablesOnly())
                .toList();
        Demand own = rows.options().scored()
                ? Demand.EVERY_ROW
                : demand.before(Dependencies.of(late)).and(rows.presentAmong(match.variables()));
        rows.noteRead(match, Optional.empty());
        // An end that only some rows bind has no list to intersect in the others.
        boolean intersects = rows.presentAmong(match.variables()).stream().allMatch(rows.estimate()::binds);
        new PlanMatch(
                        rows,
                        own,
                        new OrderEdges(match, rows.estimator(), own, intersects).best(rows.estimate()),
                        match.filters())
                .addSteps(demand.variables().isEmpty());
    }

    /** The match with its edges in the order in which a SPARQL engine or a cluster is to run them. */
    static Plan.Match ordered(PipelineBuilder rows, Plan.Match match) {
        return new Plan.Match(
                edgesOf(new OrderEdges(match, rows.estimator(), Demand.EVERY_ROW, false).best(rows.estimate())),
                match.filters());
    }

    /** Adds the operation that runs an ordered match as a flat query, and then its filters. */
    static void appendFlat(PipelineBuilder rows, Operation operation, Plan.Match ordered, List<Var> more) {
        Estimate after = rows.estimate();
        List<Condition> waiting = new ArrayList<>(ordered.filters());
        double passing = 1;
        for (Edge edge : ordered.edges()) {
            after = rows.estimator().after(after, edge);
            for (Condition filter : PlanFilters.takeReady(waiting, after, ordered.variables())) {
                Estimate filtered = rows.estimator().after(after, filter);
                passing *= after.rows() > 0 ? filtered.rows() / after.rows() : 1;
                after = after.then(filtered.rows(), 0);
            }
        }
        // The supports lower the cost inside the query, but the filters that follow it must not count twice.
        rows.append(
                operation,
                Variables.plus(ordered.variables(), more),
                after.then(passing > 0 ? after.rows() / passing : 0, 0));
        PlanFilters.add(rows, ordered.filters(), ordered.variables());
    }

    private static List<Edge> edgesOf(List<List<Edge>> steps) {
        return steps.stream().flatMap(List::stream).toList();
    }

    /** A pipeline that looks for a best match anyway starts with a step, or it would only wrap itself. */
    private void addSteps(boolean startsPlainly) {
        boolean plainly = startsPlainly;
        while (!steps.isEmpty()) {
            if (plainly || !demand.bestOnly() || !addSemiJoin()) {
                addStep(steps.remove(0));
            }
            plainly = false;
            PlanFilters.add(
                    rows, PlanFilters.takeReady(filters, rows.estimate(), MatchGraph.variables(edgesOf(steps))), own);
        }
        PlanFilters.add(rows, filters, own);
    }

    private void addStep(List<Edge> step) {
        Estimate before = rows.estimate();
        Edge first = step.get(0);
        if (step.size() == 1) {
            rows.append(
                    new Expand(
                            first,
                            first.triple().getPredicate().isConcrete()
                                    && rows.presentAmong(first.variables()).stream()
                                            .allMatch(before::binds)),
                    first.variables(),
                    rows.estimator().after(before, first));
        } else {
            Triple triple = first.triple();
            Var reached = Var.alloc(before.binds(triple.getSubject()) ? triple.getObject() : triple.getSubject());
            rows.append(
                    new Intersect(reached, step),
                    MatchGraph.variables(step),
                    rows.estimator().afterIntersection(before, step));
        }
    }

    /**
     * Takes the next step and all that hang on it, if nobody reads their variables, and they would multiply the rows or
     * repeat their work.
     */
    private boolean addSemiJoin() {
        Estimate before = rows.estimate();
        List<Condition> plain = filters.stream()
                .filter(filter -> Dependencies.of(filter).areVariablesOnly())
                .toList();
        List<Edge> edges = MatchGraph.components(
                        edgesOf(steps), plain, before.bound().keySet(), false)
                .get(0);
        Set<Var> local = MatchGraph.variables(edges);
        local.removeIf(before::binds);
        boolean multiplies = rows.estimator().fanOut(before, steps.get(0).get(0)) >= LEAST_SAVED;
        if (local.isEmpty()
                || !Collections.disjoint(local, demand.variables())
                || (edges.size() > MOST_NESTED && !multiplies)) {
            return false;
        }
        List<Condition> inside = plain.stream()
                .filter(filter ->
                        !Collections.disjoint(local, Dependencies.of(filter).variables()))
                .toList();
        List<List<Edge>> taken =
                steps.stream().filter(step -> edges.contains(step.get(0))).toList();
        PipelineBuilder inner = rows.masked(VariableMask.NONE, true);
        new PlanMatch(inner, Demand.bestFor(Set.of()), taken, inside).addSteps(true);
        PlanSubplans.Sized best = PlanSubplans.sized(rows, inner, new Plan.Match(edges, inside), Set.of());
        if (!multiplies && best.subplan().reuse() != Subplan.Reuse.CACHED) {
            return false;
        }
        steps.removeAll(taken);
        filters.removeAll(inside);
        // Its outer variables count as joined, which a MINUS after it must know.
        rows.append(
                new SemiJoin(best.subplan()),
                rows.presentAmong(MatchGraph.variables(edges)),
                before.then(Math.min(before.rows(), best.matches()), best.cost()));
        return true;
    }
}
