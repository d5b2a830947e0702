package org.furql.internal.store;

import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.tdb2.store.NodeId;

/**
 * The spelling in which TDB2 gives a term back. It keeps numbers, dates and booleans by value, so {@code 007} returns
 * as {@code 7} and {@code 0.50} as {@code 0.5}. Yet it files 0.50 and 0.5 apart, and leaves the literals inside a
 * triple term as they were written. A lookup by term is safe only where everything was written in this form.
 */
public final class StoredForm {
    private StoredForm() {}

    /** The term as TDB2 would return it, with the objects of triple terms treated likewise. */
    public static Node of(Node term) {
        if (term.isTripleTerm()) {
            Triple triple = term.getTriple();
            Node object = of(triple.getObject());
            return object.equals(triple.getObject())
                    ? term
                    : NodeFactory.createTripleTerm(triple.getSubject(), triple.getPredicate(), object);
        }
        NodeId inline = term.isLiteral() ? NodeId.inline(term) : null;
        return inline == null ? term : NodeId.extract(inline);
    }
}
