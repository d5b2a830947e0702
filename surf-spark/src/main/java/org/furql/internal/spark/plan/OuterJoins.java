package org.furql.internal.spark.plan;

import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;

/** OPTIONAL and MINUS. Their right sides have a floor of their own, since even a weak match changes the left row. */
record OuterJoins(Job job, Steps steps) {
    Rows optional(Plan.LeftJoin join, Rows left, Scope scope) {
        Inputs reads = Inputs.of(join.filters());
        Set<Var> read = Variables.plus(Variables.mentioned(join.right()), reads.variables());
        // Under min, whether a row has a match does not depend on its own degree, unless a filter reads that.
        boolean byDegree = job.replica().logic() != Logic.GOEDEL || reads.readsDegree();
        Var degree = job.fresh();
        read.add(degree);
        Seeds seeds = Seeds.of(
                byDegree ? left.with(degree, left.degree().cast(DataTypes.StringType), true) : left, read, scope, job);
        Rows matches = steps.of(join.right(), seeds.rows(), scope.withOwnFloor());
        if (byDegree) {
            matches = matches.withDegree(job.and(matches.term(degree).cast(DataTypes.DoubleType), matches.degree()))
                    .atLeast(Degrees.TOLERANCE);
        }
        matches = steps.expressions().filter(join, matches, scope.withOwnFloor());

        Rows outer = seeds.outer();
        Map<Var, Column> terms = outer.terms(left.variables());
        for (Var variable : join.right().outputs()) {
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
                .atLeast(scope.floor());
    }

    Rows minus(Plan.Minus minus, Rows left, Scope scope) {
        Set<Var> common = minus.right().outputs();
        common.retainAll(minus.left().outputs());
        common.retainAll(left.variables());
        if (common.isEmpty()) {
            return left;
        }
        Seeds seeds = Seeds.of(left, Variables.mentioned(minus.right()), scope, job);
        // A variable that every match binds can be passed in. Of any other, only the match can tell if it is shared.
        Set<Var> doubtful = new LinkedHashSet<>(common);
        doubtful.removeAll(minus.right().certainOutputs());
        Hiding hiding = Hiding.of(seeds.rows(), doubtful, scope, job);
        Rows matches = steps.of(minus.right(), hiding.rows(), scope.withOwnFloor());
        Column shares = common.stream()
                .filter(variable -> !hiding.stand().containsKey(variable))
                .map(passed -> matches.term(requireNonNull(seeds.keepers().get(passed)))
                        .isNotNull())
                .reduce(hiding.overlaps(matches), Column::or);
        Var best = job.fresh();
        Rows rows = seeds.withBest(hiding.rejoin(matches.where(shares)), best);
        UDF1<Double, Double> negation = Degrees::not;
        Column against = coalesce(rows.term(best).cast(DataTypes.DoubleType), lit(0.0));
        return rows.withDegree(job.and(
                        rows.degree(), udf(negation, DataTypes.DoubleType).apply(against)))
                .without(Set.of(best))
                .atLeast(scope.floor());
    }
}
