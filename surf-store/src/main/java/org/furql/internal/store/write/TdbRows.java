package org.furql.internal.store.write;

import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.tuple.Tuple;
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

/** TDB2's rows of NodeIds, for the two jobs of a write that its terms serve badly. */
final class TdbRows {
    private static final int USUAL_TERM_BYTES = 512;

    private final DatasetGraphTDB storage;
    private final NodeTable nodes;

    TdbRows(DatasetGraphTDB storage) {
        this.storage = storage;
        this.nodes = storage.getTripleTable().getNodeTupleTable().getNodeTable();
    }

    /** Passes on each property and value of the subject. */
    void describe(Node graph, Node subject, BiConsumer<Node, Node> action) {
        rows(graph, subject, Node.ANY)
                .forEachRemaining(row -> action.accept(nodes.getNodeForNodeId(row.get(row.len() - 2)), object(row)));
    }

    /**
     * Deletes the quad under any spelling of its object, and passes on how to undo that. Jena's own loaders may have
     * filed 0.5 as 0.50. It reads as 0.5, and only its NodeId reaches it.
     */
    void deleteByValue(Quad quad, Consumer<Runnable> undo) {
        TupleTable table = table(quad.getGraph()).getTupleTable();
        for (Tuple<NodeId> row : Iter.toList(rows(quad.getGraph(), quad.getSubject(), quad.getPredicate()))) {
            if (StoredForm.of(object(row)).equals(quad.getObject())) {
                table.delete(row);
                undo.accept(() -> table.add(row));
            }
        }
    }

    private NodeTupleTable table(Node graph) {
        return (Quad.isDefaultGraph(graph) ? storage.getTripleTable() : storage.getQuadTable()).getNodeTupleTable();
    }

    private Iterator<Tuple<NodeId>> rows(Node graph, Node subject, Node predicate) {
        return Quad.isDefaultGraph(graph)
                ? table(graph).findAsNodeIds(subject, predicate, Node.ANY)
                : table(graph).findAsNodeIds(graph, subject, predicate, Node.ANY);
    }

    /** Reads a term in one piece. The node table asks the file for each of its bytes, which took a third of a load. */
    private Node object(Tuple<NodeId> row) {
        NodeId id = row.get(row.len() - 1);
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
