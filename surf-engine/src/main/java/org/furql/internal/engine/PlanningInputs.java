package org.furql.internal.engine;

import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Plan;
import org.furql.internal.planner.Planner;
import org.furql.internal.planner.PlanningOptions;

/**
 * What a query's physical plans are made from, but for the statistics.
 *
 * @param logical gives the plan that suits what is known of the graph
 * @param scored whether the query has QTAWARE
 * @param traced whether some answers are to carry their reasons
 */
record PlanningInputs(Task task, Function<GraphFacts, Plan.Select> logical, boolean scored, boolean traced) {
    /** Whether the order in which rows are found shows in the answer, as it does in Cypher. */
    boolean keepsOrder() {
        return task.query().fudge().isPresent();
    }

    PlanningInputs untraced() {
        return new PlanningInputs(task, logical, scored, false);
    }

    /** The rows of a selective query that rank alike are put in the order of their terms. */
    PhysicalPlan plan(
            Plan.Select query,
            PlanningOptions.Strategy strategy,
            Function<Optional<Node>, GraphStatistics> statistics,
            boolean selective) {
        return Planner.plan(
                query,
                new PlanningOptions(
                        strategy,
                        statistics.andThen(task.engine().statistics()),
                        task.query().logic(),
                        selective && !keepsOrder(),
                        scored,
                        traced,
                        task.batchRows()));
    }
}
