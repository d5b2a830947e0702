package org.furql.internal.propertygraph;

import java.util.Optional;
import org.apache.jena.graph.Node;

/** The value of a property. */
public interface Value {
    /** As the file spells it. */
    String text();

    /** Typed as the file says, or else by what its whole column holds. */
    Node literal();

    /** The number that it spells, whatever else its column holds. */
    Optional<Node> number();
}
