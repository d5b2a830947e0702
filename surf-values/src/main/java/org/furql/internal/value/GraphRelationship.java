package org.furql.internal.value;

/** A relationship as a value. */
public interface GraphRelationship extends GraphElement {
    GraphNode start();

    String type();

    GraphNode end();

    default double degree() {
        return 1;
    }
}
