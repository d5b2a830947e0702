package org.furql.internal.execute;

import java.util.Optional;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.lineage.LineageOperators;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Stage;

/** Runs a physical plan. */
public final class PlanExecutor {
    private final PhysicalPlan plan;
    private final Optional<StageClock> clock;
    private final OperatorScope root;

    public PlanExecutor(PhysicalPlan plan, QueryContext query) {
        this.plan = plan;
        clock = query.shared().profile().map(StageClock::new);
        root = OperatorScope.root(query, this::compile, query.graphs().defaultGraph());
    }

    /** They read the query's columns from its rows. */
    public ColumnReader[] columns() {
        return plan.logical().columns().stream()
                .map(column -> root.reader(column, plan.root().results()))
                .toArray(ColumnReader[]::new);
    }

    /** Hands on the plan's rows in their order. */
    public void run(Operator sink) {
        root.compile(plan.root(), sink).push(root.unit());
    }

    private Operator compile(Pipeline pipeline, OperatorScope scope, Operator next) {
        return clock.isPresent()
                ? clock.get().timed(next, end -> chain(pipeline, scope, end))
                : chain(pipeline, scope, next);
    }

    private Operator chain(Pipeline pipeline, OperatorScope scope, Operator last) {
        Operator next = last;
        for (int position = pipeline.stages().size() - 1; position >= 0; position--) {
            Stage stage = pipeline.stages().get(position);
            Operation operation = stage.operation();
            Operator after = clock.isPresent() ? clock.get().counting(stage, next) : next;
            Operator operator = LineageOperators.around(
                    operation,
                    new Wiring(scope, pipeline.inputsOf(position), stage.outputs(), after),
                    wiring -> operation.accept(new OperatorFactory(wiring)));
            next = clock.isPresent() ? clock.get().charging(stage, operator) : operator;
        }
        return next;
    }
}
