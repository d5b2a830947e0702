package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Filter;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;

/**
 * Adds filters to a pipeline, each conjunct as a step of its own, so that the next sees only the rows that are left.
 */
final class PlanFilters {
    /** Each step takes its part of the stack, so beyond this many they run as one. */
    private static final int MOST_STEPS = 4;

    private PlanFilters() {}

    /** The own variables are those of the match that the filters belong to. */
    static void add(PipelineBuilder rows, List<Condition> filters, Set<Var> own) {
        if (filters.isEmpty()) {
            return;
        }
        rows.noteReadApart(filters, own);
        List<Condition> conjuncts =
                filters.stream().flatMap(Condition::conjuncts).toList();
        // DEGREE() is the row's degree before any of them. On a cluster, each step parses the row's terms anew.
        if (conjuncts.size() > MOST_STEPS
                || rows.options().onScans()
                || Dependencies.of(filters).readsDegree()) {
            addOne(rows, conjuncts);
        } else {
            conjuncts.forEach(conjunct -> addOne(rows, List.of(conjunct)));
        }
    }

    private static void addOne(PipelineBuilder rows, List<Condition> conditions) {
        PlanSubplans subplans = new PlanSubplans(rows, Dependencies.of(conditions));
        Estimate after = rows.estimate().then(rows.estimate().rows(), subplans.cost());
        for (Condition condition : conditions) {
            after = rows.estimator().after(after, condition);
        }
        rows.append(new Filter(conditions, subplans.all()), List.of(), after);
    }

    /** Removes and gives the filters that can run now: those whose variables no later pattern can still bind. */
    static List<Condition> takeReady(List<Condition> waiting, Estimate rows, Set<Var> stillToBind) {
        List<Condition> ready = new ArrayList<>();
        waiting.removeIf(filter -> isReady(Dependencies.of(filter), rows, stillToBind) && ready.add(filter));
        return ready;
    }

    static boolean isReady(Dependencies filter, Estimate rows, Set<Var> stillToBind) {
        return filter.areVariablesOnly()
                && filter.variables().stream()
                        .allMatch(variable -> rows.binds(variable) || !stillToBind.contains(variable));
    }
}
