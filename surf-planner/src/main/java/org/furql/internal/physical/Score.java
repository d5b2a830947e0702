package org.furql.internal.physical;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;

/**
 * Binds the columns of QTAWARE.
 */
public record Score(List<Var> columns) implements Operation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Set<Var> reads() {
        return Set.of();
    }
}
