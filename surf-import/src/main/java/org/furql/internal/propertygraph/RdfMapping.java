package org.furql.internal.propertygraph;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.input.Passes;
import org.furql.internal.store.Fz;
import org.furql.internal.store.column.IntColumn;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.IdWriter;
import org.furql.internal.store.write.Origin;

/**
 * Writes a property graph as fuzzy RDF. Nodes are written as they come. Edges wait as ids until all files have been
 * read, which shows the parallel ones whatever the order of the files.
 */
public final class RdfMapping {
    private final FuzzyWriter writer;
    private final ElementTerms elements;
    private final Optional<IdWriter> byIds;
    private final TermTable terms;
    private final Annotations annotations;
    private final Int2ObjectLinkedOpenHashMap<Arcs> byLabel = new Int2ObjectLinkedOpenHashMap<>();
    private final BitSet declared = new BitSet();
    private final BitSet named = new BitSet();

    /** The predicates that have been looked at, and those of them whose triples the writer must see. */
    private final BitSet known = new BitSet();

    private final BitSet settled = new BitSet();
    /** By node: 1 plus the label that it was given last. */
    private final IntColumn lastLabels;

    private int idKey = TermTable.ABSENT;
    private long triples;
    private long edges;
    private long crispEdges;

    /** What holds for edges whose file does not say. */
    public record EdgeDefaults(Optional<String> label, boolean undirected) {}

    public RdfMapping(FuzzyWriter writer, ElementTerms elements, Room room) {
        this.writer = writer;
        this.elements = elements;
        this.byIds = writer.byIds(elements.graph());
        this.terms = byIds.map(IdWriter::terms).orElseGet(() -> new TermTable(room));
        this.annotations = new Annotations(terms);
        this.lastLabels = new IntColumn(terms.room());
    }

    /** Writes the one graph that the files make up. The list is emptied on the way, which frees each reader. */
    public void write(List<PropertyGraphReader> files, Passes passes) {
        idKey = terms.intern(Fz.ID);
        passes.over("Writing", files, PropertyGraphReader::input, file -> {
            file.addTo(this);
            return true;
        });
        files.clear();
        List<Arcs> all = List.copyOf(byLabel.values());
        byLabel.clear();
        WriteArcs arcs = new WriteArcs(elements.graph(), terms, annotations, all);
        if (byIds.isPresent()) {
            byIds.get().count(triples, 0, 0);
            arcs.byIds(byIds.get());
        } else {
            arcs.asTerms(writer);
        }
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
        return declared.isEmpty() ? 0 : named.cardinality() - declared.cardinality();
    }

    /** Takes a file's nodes and edges one by one. */
    public PropertyGraphSink sink(PropertyGraphReader file) {
        return new IdSink(this, elements.of(file));
    }

    public ElementTerms elements() {
        return elements;
    }

    /** The terms that the ids below stand for. */
    public TermTable terms() {
        return terms;
    }

    public Annotations annotations() {
        return annotations;
    }

    /** The node with this id, whose id is written when it is first mentioned. */
    public int node(Id id, ElementTerms.OfFile file) {
        Optional<Node> ownIri = file.ownIri(id);
        if (ownIri.isPresent()) {
            int node = terms.intern(ownIri.get());
            named.set(node);
            return node;
        }
        byte[] text = id.text().getBytes(UTF_8);
        return mention(terms.intern(elements.naming().node(id)), text, 0, text.length);
    }

    /** The same from its IRI in UTF-8, which ends in its id. */
    public int node(byte[] iri, int idStart, int end) {
        return mention(terms.internIri(iri, 0, end), iri, idStart, end);
    }

    private int mention(int node, byte[] text, int from, int until) {
        if (!named.get(node)) {
            named.set(node);
            add(node, idKey, terms.internString(text, from, until));
        }
        return node;
    }

    /** Says that a file lists the node, and does not only name it as the end of an edge. */
    public void declare(int node) {
        declared.set(node);
    }

    /** Gives the node a label. It is written once for all the edges that repeat it. */
    public void addLabel(int node, int label) {
        if (lastLabels.size() <= node || lastLabels.get(node) != label + 1) {
            while (lastLabels.size() <= node) {
                lastLabels.add(0);
            }
            lastLabels.set(node, label + 1);
            add(node, terms.intern(RDF.Nodes.type), label);
        }
    }

    /** Adds a property of a node. */
    public void add(int node, int key, int value) {
        if (byIds.isPresent() && !known.get(key)) {
            known.set(key);
            settled.set(key, byIds.get().needsSettling(terms.term(key)));
        }
        if (byIds.isPresent() && !settled.get(key)) {
            byIds.get().list(key).add(node, byIds.get().stored(value));
            triples++;
        } else {
            Node subject = terms.term(node);
            writer.add(Quad.create(elements.graph(), subject, terms.term(key), terms.term(value)), Origin.UNKNOWN);
        }
    }

    /** The notes are a number from {@link #annotations}. */
    public void addEdge(int source, int label, int target, int notes, boolean undirected) {
        Arcs arcs = byLabel.get(label);
        if (arcs == null) {
            arcs = new Arcs(label, terms.room());
            byLabel.put(label, arcs);
        }
        arcs.add(source, target, notes);
        if (undirected && source != target) {
            arcs.add(target, source, notes);
        }
        edges++;
        crispEdges += annotations.degree(notes) == Annotations.CRISP ? 1 : 0;
    }
}
