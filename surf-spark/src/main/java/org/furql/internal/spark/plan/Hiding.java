package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.lit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;

/**
 * Keeps variables that were joined before out of a pattern's sight. Its filters and its OPTIONALs by SPARQL's rules see
 * only what their own group binds, and what has been substituted.
 *
 * @param rows the rows without them
 * @param stand by hidden variable, the one that holds its term meanwhile
 */
record Hiding(Rows rows, Map<Var, Var> stand) {
    static Hiding of(Rows rows, Collection<Var> variables, Scope scope, Job job) {
        Map<Var, Var> stand = new LinkedHashMap<>();
        Rows inner = rows;
        for (Var variable : variables) {
            Var keeper = scope.substituted().get(variable);
            if (rows.variables().contains(variable) && !variable.equals(keeper)) {
                Var aside = job.fresh();
                stand.put(variable, aside);
                inner = inner.bind(aside, variable).without(Set.of(variable));
                inner = keeper == null ? inner : inner.bind(variable, keeper);
            }
        }
        return new Hiding(inner, stand);
    }

    /** Whether the pattern's row binds a variable that is also bound outside. */
    Column overlaps(Rows matches) {
        return stand.entrySet().stream()
                .map(each -> matches.term(each.getKey())
                        .isNotNull()
                        .and(matches.term(each.getValue()).isNotNull()))
                .reduce(lit(false), Column::or);
    }

    /** Joins the pattern's rows with what was hidden. */
    Rows rejoin(Rows matches) {
        Rows joined = matches;
        for (Map.Entry<Var, Var> each : stand.entrySet()) {
            joined = joined.bind(each.getKey(), each.getValue());
        }
        return joined.without(stand.values());
    }
}
