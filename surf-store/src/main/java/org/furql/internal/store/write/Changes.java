package org.furql.internal.store.write;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.nodetupletable.NodeTupleTable;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.Store;
import org.furql.internal.store.StoredForm;

/**
 * The quads and prefixes that one write adds and deletes, with no regard to degrees. Terms go to TDB2 in their {@link
 * StoredForm}. Where no transaction can be aborted, as in memory or inside the caller's, a log takes a failed write
 * back.
 */
public final class Changes {
    private final DatasetGraph dataset;
    private final boolean respelled;
    private final boolean logged;
    private final Deque<Runnable> undoLog = new ArrayDeque<>();
    private long additions;

    private Changes(DatasetGraph dataset) {
        this.dataset = dataset;
        this.respelled = TDBInternal.isBackedByTDB(dataset);
        this.logged = dataset.isInTransaction() || !dataset.supportsTransactionAbort();
    }

    /** Runs a write. If it throws, the store is as it was. */
    public static <T> T atomically(Store store, Function<Changes, T> write) {
        Changes changes = new Changes(store.dataset());
        return store.write(() -> {
            try {
                return write.apply(changes);
            } catch (RuntimeException | Error failure) {
                changes.undoLog.forEach(Runnable::run);
                throw failure;
            }
        });
    }

    /** How many quads were added so far, new or not. */
    public long additions() {
        return additions;
    }

    /** The prefixes that are kept with the dataset. */
    public Map<String, String> prefixes() {
        return dataset.prefixes().getMappingCopy();
    }

    /** Keeps a prefix that the dataset does not have yet. */
    public void addPrefix(String name, String iri) {
        dataset.prefixes().add(name, iri);
        log(() -> dataset.prefixes().delete(name));
    }

    /** The dataset, for reading. */
    DatasetGraph dataset() {
        return dataset;
    }

    /** The term as the dataset holds it. */
    Node stored(Node term) {
        return respelled ? StoredForm.of(term) : term;
    }

    Iterator<Quad> find(Node graph, Node subject, Node predicate, Node object) {
        return dataset.find(graph, subject, predicate, stored(object));
    }

    boolean contains(Quad quad) {
        return dataset.contains(stored(quad));
    }

    void add(Quad quad) {
        Quad stored = stored(quad);
        if (logged && !dataset.contains(stored)) {
            log(() -> dataset.delete(stored));
        }
        dataset.add(stored);
        additions++;
    }

    void delete(Quad quad) {
        Quad stored = stored(quad);
        if (dataset.contains(stored)) {
            dataset.delete(stored);
            log(() -> dataset.add(stored));
        } else if (respelled
                && (quad.getObject().isLiteral() || quad.getObject().isTripleTerm())) {
            deleteOtherSpellings(stored);
        }
    }

    /** Deletes all that the graph holds. */
    void clear(Node graph) {
        if (logged) {
            List<Quad> held = Iter.toList(dataset.find(graph, Node.ANY, Node.ANY, Node.ANY));
            log(() -> held.forEach(dataset::add));
        }
        dataset.deleteAny(graph, Node.ANY, Node.ANY, Node.ANY);
    }

    /** Jena's own loaders may have filed 0.5 as 0.50. It reads as 0.5, and only its NodeId reaches it. */
    private void deleteOtherSpellings(Quad quad) {
        DatasetGraphTDB storage = TDBInternal.requireStorage(dataset);
        boolean named = !quad.isDefaultGraph();
        NodeTupleTable table = (named ? storage.getQuadTable() : storage.getTripleTable()).getNodeTupleTable();
        Iterator<Tuple<NodeId>> siblings = named
                ? table.findAsNodeIds(quad.getGraph(), quad.getSubject(), quad.getPredicate(), Node.ANY)
                : table.findAsNodeIds(quad.getSubject(), quad.getPredicate(), Node.ANY);
        for (Tuple<NodeId> row : Iter.toList(siblings)) {
            if (stored(table.getNodeTable().getNodeForNodeId(row.get(row.len() - 1)))
                    .equals(quad.getObject())) {
                table.getTupleTable().delete(row);
                log(() -> table.getTupleTable().add(row));
            }
        }
    }

    private Quad stored(Quad quad) {
        return Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), stored(quad.getObject()));
    }

    private void log(Runnable undo) {
        if (logged) {
            undoLog.push(undo);
        }
    }
}
