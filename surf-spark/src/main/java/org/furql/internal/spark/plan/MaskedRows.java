package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.lit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.furql.internal.physical.VariableMask;

/**
 * Rows under a {@link VariableMask}.
 *
 * @param rows without the hidden variables, or with their substitutes in their place
 * @param setAside by hidden variable, the one that holds its term meanwhile
 */
record MaskedRows(Rows rows, Map<Var, Var> setAside) {
    static MaskedRows of(Rows rows, VariableMask mask, Job job) {
        Map<Var, Var> setAside = new LinkedHashMap<>();
        Rows inner = rows;
        for (Var variable : mask.hidden()) {
            if (rows.variables().contains(variable)) {
                Var aside = job.fresh();
                setAside.put(variable, aside);
                Var substitute = mask.substituted().get(variable);
                inner = inner.bind(aside, variable);
                if (!variable.equals(substitute)) {
                    inner = inner.without(Set.of(variable));
                    inner = substitute == null ? inner : inner.bind(variable, substitute);
                }
            }
        }
        return new MaskedRows(inner, setAside);
    }

    /** Whether the pattern's row binds a variable that is also bound outside. */
    Column overlaps(Rows matches) {
        return setAside.entrySet().stream()
                .map(each -> matches.term(each.getKey())
                        .isNotNull()
                        .and(matches.term(each.getValue()).isNotNull()))
                .reduce(lit(false), Column::or);
    }

    /** Joins the pattern's rows with what was hidden. */
    Rows rejoin(Rows matches) {
        Rows joined = matches;
        for (Map.Entry<Var, Var> each : setAside.entrySet()) {
            joined = joined.bind(each.getKey(), each.getValue());
        }
        return joined.without(setAside.values());
    }
}
