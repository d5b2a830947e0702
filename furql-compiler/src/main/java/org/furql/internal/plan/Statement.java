package org.furql.internal.plan;

import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.score.Interpretation;
import org.furql.internal.score.Quantifier;

/**
 * "Q of the x are A". The pattern A sees the variables of each row of the grouping's input, which is B.
 *
 * @param value outside HAVING, the variable that holds its truth
 */
public record Statement(
        String name,
        Quantifier quantifier,
        Interpretation interpretation,
        List<Var> over,
        Plan pattern,
        Optional<Var> value) {
    public Statement withPattern(Plan other) {
        return new Statement(name, quantifier, interpretation, over, other, value);
    }
}
