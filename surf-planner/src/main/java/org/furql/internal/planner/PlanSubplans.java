package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** Plans the patterns inside some expressions, for the rows at a pipeline's end. */
final class PlanSubplans {
    /**
     * What it costs to look a row's result up, in rows touched: in an array by its one argument, or in a hash table.
     */
    private static final double ARRAY_COST = 1;

    private static final double HASH_COST = 3;

    /** A cache must cut the cost by this factor, since estimates are rough. */
    private static final double LEAST_GAIN = 1.5;

    private final PipelineBuilder rows;
    private final List<Subplan> all = new ArrayList<>();
    private double cost;

    /** A subplan, with its cost and its matches for all the rows. */
    record Sized(Subplan subplan, double cost, double matches) {}

    PlanSubplans(PipelineBuilder rows, Dependencies inputs) {
        this.rows = rows;
        inputs.patterns().forEach(pattern -> add(pattern, inputs.isScalar(pattern) ? pattern.outputs() : Set.of()));
        for (Value.Property property : inputs.properties()) {
            rows.noteRead(property.lookup(), Optional.empty());
            cost += rows.estimate().rows();
        }
    }

    void add(Plan pattern) {
        add(pattern, Set.of());
    }

    private void add(Plan pattern, Set<Var> results) {
        PipelineBuilder inner = rows.substituting(pattern);
        inner.add(pattern, Demand.bestFor(results));
        Sized sized = sized(rows, inner, pattern, results);
        all.add(sized.subplan());
        cost += sized.cost();
    }

    /** Results are cached where few different arguments come, and each takes more work than a look-up. */
    static Sized sized(PipelineBuilder outer, PipelineBuilder inner, Plan pattern, Set<Var> results) {
        Estimate before = outer.estimate();
        Estimate found = inner.estimate();
        Set<Var> arguments = outer.presentAmong(Variables.mentioned(pattern));
        double share = before.distinct(arguments) / Math.max(1, before.rows());
        double cachedCost = share * found.cost() + (arguments.size() == 1 ? ARRAY_COST : HASH_COST) * before.rows();
        boolean repeatable = results.isEmpty() && (inner.isTrial() || isRepeatable(pattern));
        boolean cached = repeatable && before.rows() > 1 && LEAST_GAIN * cachedCost < found.cost();
        Subplan.Reuse reuse = cached ? Subplan.Reuse.CACHED : repeatable ? Subplan.Reuse.ADJACENT : Subplan.Reuse.NEVER;
        return new Sized(
                new Subplan(pattern, inner.build(results), reuse), cached ? cachedCost : found.cost(), found.rows());
    }

    private static boolean isRepeatable(Plan pattern) {
        return new Parts(pattern).expressions().noneMatch(Value::changes);
    }

    List<Subplan> all() {
        return List.copyOf(all);
    }

    double cost() {
        return cost;
    }
}
