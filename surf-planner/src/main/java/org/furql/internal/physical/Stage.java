package org.furql.internal.physical;

import java.util.Set;
import org.apache.jena.sparql.core.Var;

/**
 * An operation at its place in a pipeline.
 *
 * @param outputs the variables that its rows carry. Any other is unbound, or is read by nobody.
 * @param rows the estimated rows that it gives, over all the times that it runs
 * @param cost the estimated rows that it touches, with those of its nested pipelines
 */
public record Stage(Operation operation, Set<Var> outputs, double rows, double cost) {
    public Stage with(Operation other) {
        return new Stage(other, outputs, rows, cost);
    }
}
