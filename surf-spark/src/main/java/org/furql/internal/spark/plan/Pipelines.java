package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Variables;

/** Passes a whole bag of rows through the stages of a pipeline. */
record Pipelines(Job job) {
    Rows run(Pipeline pipeline, Rows given, Scope scope) {
        return run(pipeline.stages(), given, scope);
    }

    /** The variables of the given rows stay, whether or not the stages read them. */
    Rows run(List<Stage> stages, Rows given, Scope scope) {
        Set<Var> carried =
                Variables.plus(given.variables(), scope.graph().stream().toList());
        Rows rows = given;
        for (Stage stage : stages) {
            rows = stage.operation().accept(new Operations(job, stage, rows, scope));
            rows = rows.without(rows.variables().stream()
                    .filter(variable ->
                            !carried.contains(variable) && !stage.outputs().contains(variable))
                    .toList());
        }
        return rows;
    }

    /** The rows of a pipeline that reads none. Among several graphs, it runs in each. */
    Rows alone(Pipeline pipeline, Scope scope) {
        Rows start = scope.graph()
                .filter(graph -> !startsWithScan(pipeline))
                .map(this::graphNames)
                .orElseGet(job::unit);
        return run(pipeline, start, scope);
    }

    /** The rows, each with the degree of a pattern's best match for it in a variable. */
    Rows withBestMatch(Subplan pattern, Var best, Rows rows, Scope scope) {
        Seeds seeds = Seeds.of(rows, pattern.pipeline().arguments(), scope, job);
        return seeds.withBest(run(pattern.pipeline(), seeds.rows(), scope.withOwnThreshold()), best);
    }

    /** A row for each graph that {@code GRAPH ?g} ranges over. */
    Rows graphNames(Var variable) {
        return Rows.of(job.graphs().names(), Map.of(variable, col("g")), lit(1.0));
    }

    /** A scan finds the graphs by itself. Anything else may match in one that has nothing to offer. */
    static boolean startsWithScan(Pipeline pipeline) {
        return pipeline.stages().stream()
                .limit(1)
                .map(Stage::operation)
                .anyMatch(first ->
                        first instanceof Expand || (first instanceof HashJoin join && startsWithScan(join.build())));
    }
}
