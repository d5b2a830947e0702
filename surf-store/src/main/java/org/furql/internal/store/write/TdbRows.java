package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.objects.Object2ObjectLinkedOpenHashMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.atlas.lib.tuple.TupleFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.thrift.ThriftConvert;
import org.apache.jena.riot.thrift.wire.RDF_Term;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.store.nodetable.NodeTableTRDF;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.apache.thrift.TDeserializer;
import org.apache.thrift.TException;
import org.apache.thrift.protocol.TCompactProtocol;
import org.furql.internal.store.StoredForm;

/** TDB2's rows of NodeIds, for the jobs of a write that its terms serve badly. */
final class TdbRows {
    private static final int USUAL_TERM_BYTES = 512;
    private static final int RECENT_TERMS = 200_000;

    private final DatasetGraphTDB storage;
    private final NodeTable nodes;

    /** The terms that were read last. TDB2's own cache would keep a million reifiers that are each read once. */
    private final Object2ObjectLinkedOpenHashMap<NodeId, Node> terms = new Object2ObjectLinkedOpenHashMap<>();

    private final Map<Node, NodeId> ids = new HashMap<>();

    TdbRows(DatasetGraphTDB storage) {
        this.storage = storage;
        this.nodes = storage.getTripleTable().getNodeTupleTable().getNodeTable();
    }

    /** Passes on each property and value of the subject. */
    void describe(Node graph, Node subject, BiConsumer<Node, Node> action) {
        rows(graph, subject, Node.ANY, Node.ANY)
                .forEachRemaining(row -> action.accept(term(row.get(row.len() - 2)), object(row)));
    }

    /** Whether the quad is there. Its terms must be in their stored form. */
    boolean contains(Quad quad) {
        return rows(quad.getGraph(), quad.getSubject(), quad.getPredicate(), quad.getObject())
                .hasNext();
    }

    /**
     * Deletes the quad under any spelling of its object, and passes on how to undo that. Jena's own loaders may have
     * filed 0.5 as 0.50. It reads as 0.5, and only its NodeId reaches it.
     */
    void deleteByValue(Quad quad, Consumer<Runnable> undo) {
        TupleTable table = table(quad.getGraph()).getTupleTable();
        for (Tuple<NodeId> row : Iter.toList(rows(quad.getGraph(), quad.getSubject(), quad.getPredicate(), Node.ANY))) {
            if (StoredForm.of(object(row)).equals(quad.getObject())) {
                table.delete(row);
                undo.accept(() -> table.add(row));
            }
        }
    }

    private NodeTupleTable table(Node graph) {
        return (Quad.isDefaultGraph(graph) ? storage.getTripleTable() : storage.getQuadTable()).getNodeTupleTable();
    }

    private Iterator<Tuple<NodeId>> rows(Node graph, Node subject, Node predicate, Node object) {
        Tuple<NodeId> pattern = Quad.isDefaultGraph(graph)
                ? TupleFactory.create3(id(subject), id(predicate), id(object))
                : TupleFactory.create4(id(graph), id(subject), id(predicate), id(object));
        return table(graph).getTupleTable().find(pattern);
    }

    private NodeId id(Node term) {
        NodeId id = ids.get(term);
        if (id == null) {
            id = NodeId.inline(term);
        }
        return id == null ? nodes.baseNodeTable().getNodeIdForNode(term) : id;
    }

    private Node object(Tuple<NodeId> row) {
        return term(row.get(row.len() - 1));
    }

    private Node term(NodeId id) {
        Node term = terms.getAndMoveToLast(id);
        if (term == null) {
            term = read(id);
            // A literal may come back in another spelling than the one that has this id, and may be long.
            if (term.isURI() || term.isBlank()) {
                ids.put(term, id);
            } else if (id.isPtr()) {
                return term;
            }
            terms.put(id, term);
            if (terms.size() > RECENT_TERMS) {
                ids.remove(terms.removeFirst());
            }
        }
        return term;
    }

    /** Reads a term in one piece. The node table asks the file for each of its bytes, which took a third of a load. */
    private Node read(NodeId id) {
        if (!id.isPtr() || !(nodes.baseNodeTable() instanceof NodeTableTRDF file)) {
            return nodes.getNodeForNodeId(id);
        }
        byte[] bytes = new byte[USUAL_TERM_BYTES];
        int length = file.getData().read(id.getPtrLocation(), bytes, 0, bytes.length);
        try {
            RDF_Term term = new RDF_Term();
            new TDeserializer(new TCompactProtocol.Factory()).deserialize(term, bytes, 0, length);
            return ThriftConvert.convert(term);
        } catch (TException longerThanUsual) {
            return nodes.getNodeForNodeId(id);
        }
    }
}
