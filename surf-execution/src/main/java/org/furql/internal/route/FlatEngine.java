package org.furql.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.syntax.Element;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.store.scan.GraphRef;

/** What runs flat patterns: Jena here, or another store. */
public interface FlatEngine {
    /**
     * A pattern to run.
     *
     * @param parts the match that it is, or B and A
     * @param onward the variable whose values a search will ask about next
     */
    record Flat(Element pattern, List<FlatPattern> parts, List<Var> columns, GraphRef graph, Optional<Var> onward) {}

    /** A pattern that is ready to run. */
    @FunctionalInterface
    interface Prepared {
        /**
         * Hands on each solution until the consumer wants no more, and tells whether it still does. Those of one match
         * come together.
         */
        boolean run(Binding given, Predicate<Binding> consumer);
    }

    Prepared prepare(Flat flat);

    DeriveSupportFilters supports();

    /** Whether a pattern's filters may read given variables that the pattern itself lacks. */
    boolean seesOuterRow();
}
