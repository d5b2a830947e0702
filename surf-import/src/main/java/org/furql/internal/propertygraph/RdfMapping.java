package org.furql.internal.propertygraph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.input.Input;
import org.furql.internal.input.Passes;
import org.furql.internal.store.write.Fingerprint;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Origin;

/**
 * Writes a property graph as fuzzy RDF. A first pass over all files finds the declared nodes and the parallel edges, so
 * the order of the files does not matter. It keeps a few bytes per node and edge.
 */
public final class RdfMapping implements Arc.Sink {
    private static final int SEEN = 1;
    private static final int PARALLEL = 2;
    private static final int FUZZY = 4;
    private static final int DECLARED = 1;
    private static final int WRITTEN = 2;

    private final FuzzyWriter writer;
    private final ElementTerms terms;
    private final Long2IntOpenHashMap nodes = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap triples = new Long2IntOpenHashMap();
    private final Long2IntOpenHashMap identicalEdges = new Long2IntOpenHashMap();
    private long declaredNodes;
    private long edges;
    private long crispEdges;

    /** What holds for edges whose file does not say. */
    public record EdgeDefaults(Optional<String> label, boolean undirected) {}

    public RdfMapping(FuzzyWriter writer, ElementTerms terms) {
        this.writer = writer;
        this.terms = terms;
    }

    /** Writes the one graph that the files make up. */
    public void write(List<PropertyGraphReader> files, Passes passes) {
        pass("Surveying", files, Survey::new, passes);
        declaredNodes = nodes.size();
        pass("Writing", files, input -> terms.of(input, this::addId, this::add, this::addEdge), passes);
    }

    public long edges() {
        return edges;
    }

    /** The edges that have no degree. */
    public long crispEdges() {
        return crispEdges;
    }

    /** The nodes that only edges name, where other nodes are declared. */
    public long undeclaredNodes() {
        return declaredNodes == 0 ? 0 : nodes.size() - declaredNodes;
    }

    private static void pass(
            String step, List<PropertyGraphReader> files, Function<Input, PropertyGraphSink> sink, Passes passes) {
        passes.over(step, files, PropertyGraphReader::input, file -> {
            file.read(sink.apply(file.input()));
            return file;
        });
    }

    @Override
    public void add(Quad quad) {
        writer.add(quad, Origin.UNKNOWN);
    }

    @Override
    public void addReified(Quad quad, Node reifier, Map<Node, List<Node>> annotations, OptionalDouble degree) {
        writer.addReified(quad, reifier, annotations, degree);
    }

    private void addId(Quad id) {
        if (nodes.put(Fingerprint.of(id.getSubject()).low(), WRITTEN) != WRITTEN) {
            add(id);
        }
    }

    private void addEdge(List<Arc> arcs) {
        edges++;
        crispEdges += arcs.get(0).degree().isEmpty() ? 1 : 0;
        for (Arc arc : arcs) {
            int state = triples.get(Fingerprint.of(arc.quad()).low());
            arc.write(new Arc.Twins((state & PARALLEL) != 0, (state & FUZZY) != 0, identicalEdges), this);
        }
    }

    private final class Survey implements PropertyGraphSink {
        private final String defaultLabel;

        Survey(Input input) {
            this.defaultLabel = terms.defaultLabel(input);
        }

        @Override
        public void node(Vertex node) {
            nodes.put(Fingerprint.of(terms.node(node.id())).low(), DECLARED);
        }

        @Override
        public void edge(Edge edge) {
            String label = edge.label().orElse(defaultLabel);
            int fuzzy = terms.hasDegree(edge, label) ? FUZZY : 0;
            for (Quad quad : terms.quads(edge, label)) {
                long triple = Fingerprint.of(quad).low();
                int before = triples.get(triple);
                triples.put(triple, before | (before == 0 ? SEEN : PARALLEL) | fuzzy);
            }
        }
    }
}
