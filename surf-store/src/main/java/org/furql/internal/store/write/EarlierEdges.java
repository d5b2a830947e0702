package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.Fz;

/**
 * Fits an imported edge in with the parallel edges of earlier loads. An edge without a degree takes its triple's, so a
 * crisp edge must say 1 once it has a fuzzy twin, whichever of the two came first.
 */
final class EarlierEdges {
    private final Changes changes;
    private final DegreeCopies copies;
    private final DegreeCounts degreeCounts;

    /** The fingerprints of the triples whose reifiers have been read, and of those that had a degree. */
    private final LongSet read = new LongOpenHashSet();

    private final LongSet fuzzy = new LongOpenHashSet();

    EarlierEdges(Changes changes, DegreeCopies copies, DegreeCounts degreeCounts) {
        this.changes = changes;
        this.copies = copies;
        this.degreeCounts = degreeCounts;
    }

    /** Readies the store for an edge that is about to be written, and returns the degree to write with it. */
    OptionalDouble admit(Quad quad, Node node, OptionalDouble degree) {
        Reifier stored = changes.describe(quad.getGraph(), node);
        if (degree.isPresent()) {
            // The edge is being loaded again, and brings its own degree and copy.
            stored.values(Fz.DEGREE).forEach(value -> changes.delete(stored.quad(Fz.DEGREE, value)));
            copies.remove(stored);
        }
        if (stored.hasDegree() || !changes.contains(quad)) {
            return degree;
        }
        long triple = Fingerprint.of(quad).low();
        if (read.add(triple)) {
            List<Reifier> earlier = Reifier.of(changes, quad);
            if (earlier.stream().anyMatch(Reifier::hasDegree)) {
                fuzzy.add(triple);
            } else if (degree.isPresent()) {
                earlier.stream()
                        .filter(twin ->
                                !twin.node().equals(node) && twin.triples().size() == 1)
                        .forEach(twin -> keepCrisp(quad, twin));
            }
        }
        return degree.isEmpty() && fuzzy.contains(triple) ? OptionalDouble.of(1) : degree;
    }

    private void keepCrisp(Quad quad, Reifier edge) {
        changes.add(edge.quad(Fz.DEGREE, FuzzyWriter.literal(1)));
        degreeCounts.countDegree(changes.fingerprint(quad), 1);
    }
}
