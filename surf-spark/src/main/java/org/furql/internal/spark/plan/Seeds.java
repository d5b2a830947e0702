package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * How a pattern is tried for each of many rows: once for each distinct combination of the terms that it reads. Its
 * matches keep those terms, and so find their way back.
 *
 * @param outer the rows, which are read twice
 * @param rows the combinations, each of degree 1
 * @param keepers for each variable that is read, the one that keeps its term where a match may bind it
 */
record Seeds(Rows outer, Rows rows, Map<Var, Var> keepers) {
    static Seeds of(Rows outer, Set<Var> read, Scope scope, Job job) {
        Set<Var> keys = new LinkedHashSet<>(read);

        scope.graph().ifPresent(keys::add);
        keys.retainAll(outer.variables());
        if (keys.isEmpty()) {
            return new Seeds(outer, job.unit(), Map.of());
        }
        Rows shared = job.shared(outer);
        Rows seeds = Rows.select(shared.data(), shared.terms(keys), shared.certain(), lit(1.0), Optional.empty());
        seeds = seeds.over(seeds.data().distinct());
        Map<Var, Var> keepers = new LinkedHashMap<>();
        for (Var key : keys) {
            Var keeper = outer.certain().contains(key) ? key : job.fresh();
            keepers.put(key, keeper);
            seeds = keeper.equals(key) ? seeds : seeds.with(keeper, seeds.term(key), false);
        }
        return new Seeds(shared, seeds, keepers);
    }

    /** The outer rows, with the degree of their best match in a variable that is unbound where they have none. */
    Rows withBest(Rows matches, Var best) {
        Dataset<Row> degrees = matches.data()
                .groupBy(keepers.values().stream().map(matches::term).toArray(Column[]::new))
                .agg(max(matches.degree()).cast(DataTypes.StringType).as(Rows.name(best)));
        return Joins.lookUp(outer, keepers, degrees, List.of(best));
    }
}
