package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimator;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.plan.Plan;

/** The planner's entry point, and what all the pipelines of one plan share. */
public final class Planner {
    private final PlanningOptions options;
    private final Map<Optional<Node>, Estimator> estimators = new HashMap<>();
    private final List<GraphRead> reads = new ArrayList<>();
    private final Set<Var> readApart = new HashSet<>();
    private int variables;

    private Planner(PlanningOptions options) {
        this.options = options;
    }

    public static PhysicalPlan plan(Plan.Select query, PlanningOptions options) {
        Planner planner = new Planner(options);
        PipelineBuilder root = new PipelineBuilder(planner);
        root.add(query, Demand.EVERY_ROW);
        Pipeline pipeline = root.build(query.outputs());
        if (options.onIndex() && !options.traced() && SplitIntoMorsels.isSafeFor(query)) {
            pipeline = new SplitIntoMorsels(options.batchRows()).apply(pipeline);
        }
        return new PhysicalPlan(
                query,
                PruneColumns.apply(pipeline, options.traced() || options.scored()),
                List.copyOf(planner.reads),
                planner.readApart);
    }

    PlanningOptions options() {
        return options;
    }

    Estimator estimator(Optional<Node> graph) {
        return estimators.computeIfAbsent(
                graph, name -> new Estimator(options.statistics().apply(name)));
    }

    /** A variable that no query can name, and that the compiler has not made. */
    Var newVariable(String purpose) {
        return Var.alloc(ARQConstants.allocVarMarker + purpose + "#" + ++variables);
    }

    void noteRead(GraphRead read) {
        reads.add(read);
    }

    void noteReadApart(Collection<Var> read) {
        readApart.addAll(read);
    }
}
