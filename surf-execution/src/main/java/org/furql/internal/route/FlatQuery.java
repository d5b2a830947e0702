package org.furql.internal.route;

import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;

/**
 * A match that is ready to run on the SPARQL route. Its row holds the given values, and while it runs each match in
 * turn.
 *
 * @param search hands the degree of each match to a consumer until that wants no more, and tells whether it still does
 */
public record FlatQuery(SolutionRow row, Predicate<DoublePredicate> search) {
    /** Binds a variable for the runs to come. */
    public FlatQuery given(Var variable, int id) {
        row.slots()[row.slot(variable)] = id;
        return this;
    }

    public boolean run(DoublePredicate each) {
        return search.test(each);
    }

    public int value(Var variable) {
        return row.slots()[row.slot(variable)];
    }
}
