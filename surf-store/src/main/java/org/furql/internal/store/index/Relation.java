package org.furql.internal.store.index;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.scan.GraphRef;

/**
 * The triples of one predicate in one graph, but for those of degree 0.
 *
 * @param reifiers from an edge's position in {@code forward} to those of its reifiers that are kept, each with its own
 *     degree or else the triple's
 * @param unasserted a triple that has a degree but is not in the graph, if there is any
 */
public record Relation(
        Adjacency forward, Adjacency backward, Kept kept, Adjacency reifiers, Optional<Triple> unasserted) {
    /** Which reifiers a relation has. Each level includes those before it. */
    public enum Kept {
        NONE,
        /** Those of the triples that have several. */
        PARALLEL,
        ALL
    }

    /** Names a relation. */
    public record Key(GraphRef graph, Node predicate, DegreeRule rule) {}

    Relation renumbered(int[] ids) {
        IntUnaryOperator newId = id -> ids[id];
        return new Relation(
                forward.renumbered(newId, newId),
                backward.renumbered(newId, newId),
                kept,
                reifiers.renumbered(IntUnaryOperator.identity(), newId),
                unasserted);
    }

    long bytes() {
        return forward.bytes() + backward.bytes() + reifiers.bytes();
    }
}
