package org.furql.internal.propertygraph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Fingerprint;

/**
 * An edge in one direction, in RDF's terms.
 *
 * @param annotations its properties, in the order of their predicates
 */
public record Arc(Quad quad, Map<Node, List<Node>> annotations, OptionalDouble degree, List<Node> quantities) {
    /** Takes what arcs come to. */
    public interface Sink {
        void add(Quad quad);

        void addReified(Quad quad, Node reifier, Map<Node, List<Node>> annotations, OptionalDouble degree);
    }

    /**
     * What it takes from the other arcs of its triple.
     *
     * @param parallel whether there are any
     * @param fuzzy whether one has a degree
     * @param identical counts the parallel arcs that have been written, by their content
     */
    public record Twins(boolean parallel, boolean fuzzy, Long2IntOpenHashMap identical) {}

    /** Writes its triple, with a reifier where it has properties or a twin. */
    public void write(Twins twins, Sink sink) {
        if (annotations.isEmpty() && !twins.parallel()) {
            sink.add(quad);
            return;
        }
        // The triple has its best reifier's degree, so a crisp edge must say 1 beside a fuzzy twin.
        boolean outweighs = degree.isEmpty() && twins.fuzzy();
        Node reifier = reifier(twins);
        sink.addReified(quad, reifier, annotations, outweighs ? OptionalDouble.of(1) : degree);
        quantities.forEach(quantity -> sink.add(Quad.create(quad.getGraph(), reifier, Fz.QUANTITY, quantity)));
    }

    /** Named for all that the edge says, and for its rank among identical ones: a second load changes nothing. */
    private Node reifier(Twins twins) {
        List<Node> terms =
                new ArrayList<>(List.of(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject()));
        annotations.forEach((key, values) -> values.forEach(value -> Collections.addAll(terms, key, value)));
        Fingerprint content = Fingerprint.of(terms.toArray(Node[]::new));
        int rank = twins.parallel() ? twins.identical().addTo(content.low(), 1) : 0;
        return new Fingerprint(content.high(), content.low() + rank).blankNode();
    }
}
