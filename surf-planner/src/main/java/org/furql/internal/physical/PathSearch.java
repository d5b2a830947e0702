package org.furql.internal.physical;

import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Joins each row with the pairs that a path links.
 *
 * @param fromObject where both ends are bound, whether to search from the object
 * @param substituted as in {@link VariableMask}, for the ends of the path
 */
public record PathSearch(Plan.Path path, boolean fromObject, Map<Var, Var> substituted, PathLookups lookups)
        implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Variables.plus(Variables.plus(Variables.mentioned(path), substituted.values()), lookups.reads());
    }

    @Override
    public Operation mapChildren(UnaryOperator<Pipeline> change) {
        return new PathSearch(path, fromObject, substituted, lookups.map(change));
    }

    /** Whether the ends of a row are enough to find its path again. */
    public boolean isRepeatable() {
        return path.rules().choice().equals(PathChoice.BEST)
                && lookups.relations().isEmpty();
    }
}
