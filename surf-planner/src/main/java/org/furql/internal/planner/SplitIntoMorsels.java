package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.expr.E_Call;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.Apply;
import org.furql.internal.physical.Distinct;
import org.furql.internal.physical.Grade;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.InGraph;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.Parallel;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Select;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.Union;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/**
 * Makes the costly end of a pipeline parallel (Leis and others' morsel-driven parallelism, 2014). It is split after the
 * first stage that gives enough rows to share out. A pipeline that runs for each of many rows is left as it is, since
 * those rows are shared out further up.
 */
final class SplitIntoMorsels {
    private static final double ENOUGH_ROWS = 64;

    /**
     * A morsel should touch about so many rows: enough to outweigh handing it over, and few enough to stay in the
     * cache.
     */
    private static final double MORSEL_COST = 30_000;

    /** Each thread should get several, so that all finish at about the same time. */
    private static final double FEWEST_MORSELS = 32;

    private final int batchRows;

    /** Less work than one batch is not worth handing over. */
    SplitIntoMorsels(int batchRows) {
        this.batchRows = batchRows;
    }

    /** A SERVICE must be asked once, and some of ARQ's expressions change as they are evaluated. */
    static boolean isSafeFor(Plan query) {
        Parts parts = new Parts(query);
        return !parts.has(Plan.Service.class)
                && parts.expressions().noneMatch(expr -> Value.changes(expr) || expr instanceof E_Call);
    }

    Pipeline apply(Pipeline pipeline) {
        List<Stage> stages = new ArrayList<>();
        double before = 1;
        for (Stage stage : pipeline.stages()) {
            stages.add(withSplitChildren(stage, before <= 1));
            before = stage.rows();
        }
        int last = lastOfSource(stages);
        double cost = costAfter(stages, last);
        if (last < 0 || cost < batchRows) {
            return new Pipeline(pipeline.arguments(), stages, pipeline.results());
        }
        Stage split = stages.get(last);
        Stage end = stages.get(stages.size() - 1);
        double morselRows = Math.min(split.rows() / FEWEST_MORSELS, MORSEL_COST * split.rows() / cost);
        Parallel parallel = new Parallel(
                new Pipeline(pipeline.arguments(), stages.subList(0, last + 1), split.outputs()),
                new Pipeline(split.outputs(), stages.subList(last + 1, stages.size()), end.outputs()),
                (int) Math.max(1, Math.min(batchRows, morselRows)));
        return new Pipeline(
                pipeline.arguments(),
                List.of(new Stage(parallel, end.outputs(), end.rows(), pipeline.cost())),
                pipeline.results());
    }

    private static int lastOfSource(List<Stage> stages) {
        int best = -1;
        double most = 1;
        for (int position = 0; position < stages.size() - 1 && most < ENOUGH_ROWS; position++) {
            if (stages.get(position).rows() > most) {
                most = stages.get(position).rows();
                best = position;
            }
        }
        return best;
    }

    private static double costAfter(List<Stage> stages, int position) {
        return stages.subList(position + 1, stages.size()).stream()
                .mapToDouble(Stage::cost)
                .sum();
    }

    /** A hash join's table is built once, wherever it stands. The search for a best match is never split. */
    private Stage withSplitChildren(Stage stage, boolean runsOnce) {
        Operation operation = stage.operation();
        if (operation instanceof Aggregate aggregate) {
            return runsOnce
                    ? stage.with(new Aggregate(apply(aggregate.input()), aggregate.grouping(), aggregate.having()))
                    : stage;
        } else if (operation instanceof Grade grade) {
            return runsOnce
                    ? stage.with(new Grade(apply(grade.input()), grade.degree(), grade.subplans(), grade.span()))
                    : stage;
        }
        boolean splits = operation instanceof HashJoin join
                ? !join.lateral()
                : runsOnce
                        && (operation instanceof Select
                                || operation instanceof Sort
                                || operation instanceof Distinct
                                || operation instanceof Union
                                || (operation instanceof Apply apply
                                        && apply.edge().isPresent())
                                || (operation instanceof InGraph graph
                                        && !graph.name().isVariable()));
        return splits ? stage.with(operation.mapChildren(this::apply)) : stage;
    }
}
