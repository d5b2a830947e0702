package org.furql.internal.physical;

import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;

/**
 * Variables that were joined before, and that a nested pipeline must not see. By SPARQL's rules, filters and OPTIONALs
 * see only what their own group binds.
 *
 * @param substituted the row around an EXISTS acts as constants, which are never hidden. For each hidden variable that
 *     this row may have bound, the variable that holds that value.
 */
public record VariableMask(Set<Var> hidden, Map<Var, Var> substituted) {
    public static final VariableMask NONE = new VariableMask(Set.of(), Map.of());

    Set<Var> reads() {
        return Variables.plus(hidden, substituted.values());
    }
}
