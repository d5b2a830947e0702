package org.furql.internal.plan;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.formula.Mapping;

/** What an edge makes of the triples that it matches. None matches a triple of degree 0. */
public sealed interface Role {
    /** One row for each triple, with its degree. */
    Role GRADED = Plain.GRADED;

    /** One row of degree 1 for each triple. */
    Role CRISP = Plain.CRISP;

    /** The same, where the triples serve only to find their objects. */
    Role INCOMING = Plain.INCOMING;

    /**
     * Whether a variable predicate is worth trying with this one. A route may leave the others out, and a filter says
     * the same.
     */
    boolean admits(Node predicate);

    /** The roles that need no more than a name. */
    enum Plain implements Role {
        GRADED,
        CRISP,
        INCOMING;

        @Override
        public boolean admits(Node predicate) {
            return this == GRADED || !Mapping.isScaffolding(predicate);
        }
    }

    /**
     * One row for each of a triple's reifiers, or one where it has none. A reifier without a degree has the triple's.
     *
     * @param twin tells parallel relationships apart: the reifier, or {@link Mapping#NOTHING}
     * @param named whether the twin must be the reifier also where the triple has only one
     * @param test gives the row its degree, from the relationship's; without one, it is 1
     */
    record Relationship(Var twin, boolean named, Optional<PathForm.Conditioned> test) implements Role {
        @Override
        public boolean admits(Node predicate) {
            return Mapping.mayBeType(predicate);
        }
    }
}
