package org.furql.internal.planner;

import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.InGraph;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.plan.Plan;

/** Adds GRAPH as a pipeline that runs for each row, in each graph that the row allows. */
final class PlanGraph {
    private PlanGraph() {}

    /** The statistics of a variable's graphs are those of their union, so one that is bound has a share of the rows. */
    static void add(PipelineBuilder rows, Plan.InGraph graph, Demand demand) {
        PipelineBuilder inner = rows.nestedIn(graph.name());
        inner.add(graph.input(), demand.bestOnly() ? demand.and(rows.present()) : demand);
        Estimate before = rows.estimate();
        Estimate found = inner.estimate();
        double graphs = inner.estimator().graphs();
        Estimate after = before.binds(graph.name())
                ? before.then(found.rows() / graphs, before.rows() + found.cost() / graphs)
                : before.then(found.rows(), before.rows() * (graphs - 1) + found.cost());
        rows.append(
                new InGraph(graph.name(), inner.build(rows.takenFrom(graph, VariableMask.NONE))),
                graph.outputs(),
                after.binding(graph.certainOutputs(), found::domain));
    }
}
