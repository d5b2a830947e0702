package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.physical.AntiJoin;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Project;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;

/** OPTIONAL and MINUS. A right side has its own threshold, since even a weak match changes the left row. */
record OuterJoins(Job job, Scope scope) {
    Rows optional(Pipeline right, Rows left) {
        // Under min, whether a row has a match does not depend on its own degree, unless something reads that.
        boolean byDegree = job.replica().logic() != Logic.GOEDEL
                || right.allStages().stream().anyMatch(stage -> readsDegree(stage.operation()));
        Var degree = job.fresh();
        Seeds seeds = Seeds.of(
                byDegree ? left.with(degree, left.degree().cast(DataTypes.StringType), true) : left,
                Variables.plus(right.arguments(), List.of(degree)),
                scope,
                job);
        Rows start =
                byDegree ? seeds.rows().withDegree(seeds.rows().term(degree).cast(DataTypes.DoubleType)) : seeds.rows();
        Rows matches = new Pipelines(job).run(right, start, scope.withOwnThreshold());
        Rows outer = seeds.outer();
        Map<Var, Column> terms = outer.terms(left.variables());
        for (Var variable : right.results()) {
            if (matches.variables().contains(variable) && !left.certain().contains(variable)) {
                terms.put(variable, coalesce(outer.term(variable), Joins.right(Rows.name(variable))));
            }
        }
        Column matched = Joins.right(Rows.DEGREE);
        return Rows.select(
                        seeds.keepers().isEmpty()
                                ? new Joins(job).besideAll(outer, matches)
                                : Joins.beside(outer, seeds.keepers(), matches.data()),
                        terms,
                        left.certain(),
                        coalesce(byDegree ? matched : job.and(outer.degree(), matched), outer.degree()),
                        Joins.place(outer, matches))
                .atLeast(scope.threshold());
    }

    private static boolean readsDegree(Operation operation) {
        if (operation instanceof Project project) {
            return Dependencies.ofValues(project.assignments().stream()
                            .map(Assignment::value)
                            .toList())
                    .readsDegree();
        }
        return operation instanceof Filter filter
                && Dependencies.of(filter.conditions()).readsDegree();
    }

    Rows minus(AntiJoin join, Rows left) {
        if (Collections.disjoint(Variables.plus(join.passed(), join.mask().hidden()), left.variables())) {
            return left;
        }
        Pipeline right = join.right().pipeline();
        Seeds seeds = Seeds.of(left, Variables.plus(right.arguments(), join.reads()), scope, job);
        MaskedRows masked = MaskedRows.of(seeds.rows(), join.mask(), job);
        Rows matches = new Pipelines(job).run(right, masked.rows(), scope.withOwnThreshold());
        Column shares = join.passed().stream()
                .flatMap(passed -> Stream.ofNullable(seeds.keepers().get(passed)))
                .map(keeper -> matches.term(keeper).isNotNull())
                .reduce(masked.overlaps(matches), Column::or);
        Var best = job.fresh();
        Rows rows = seeds.withBest(masked.rejoin(matches.where(shares)), best);
        UDF1<Double, Double> negation = Degrees::not;
        Column against = coalesce(rows.term(best).cast(DataTypes.DoubleType), lit(0.0));
        return rows.withDegree(job.and(
                        rows.degree(), udf(negation, DataTypes.DoubleType).apply(against)))
                .without(Set.of(best))
                .atLeast(scope.threshold());
    }
}
