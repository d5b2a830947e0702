package org.furql.internal.store.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Journal;
import org.furql.internal.store.Store;
import org.furql.internal.store.StoredForm;
import org.furql.internal.store.column.ColumnDataset;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.tdb.TdbIds;
import org.furql.internal.store.tdb.TdbTables;
import org.jspecify.annotations.Nullable;

/**
 * The quads and prefixes that one write adds and deletes, with no regard to degrees. Terms go to TDB2 in their {@link
 * StoredForm}. Where no transaction can be aborted, as inside the caller's own, a failed write is taken back here: in
 * columns by a savepoint, and elsewhere by a log.
 */
public final class Changes {
    private final DatasetGraph dataset;

    /** The same dataset, if it is one of columns. */
    private final @Nullable ColumnDataset columns;

    private @Nullable TermTable terms;
    private final @Nullable TdbRows tdb;
    private final @Nullable OtherSpellings otherSpellings;
    private final boolean logged;
    private final boolean forDatabase;
    private final Deque<Runnable> undoLog = new ArrayDeque<>();
    private long additions;
    private long deletions;

    /** The triples of the quads that were added or deleted, until they are more than the {@link Journal} holds. */
    private @Nullable Set<Triple> changed = new HashSet<>();

    /** Whether quads that are added to columns are gathered, until the first look at them. */
    private boolean gathers;

    private @Nullable QuadBuffer gathered;

    private Changes(DatasetGraph dataset, boolean logged, boolean forDatabase) {
        DatasetGraphTDB storage = TDBInternal.getDatasetGraphTDB(dataset);
        this.dataset = dataset;
        this.columns = dataset instanceof ColumnDataset own ? own : null;
        this.tdb = storage == null ? null : new TdbRows(new TdbTables(storage));
        this.otherSpellings = storage == null ? null : new OtherSpellings(storage);
        this.logged = logged && columns == null;
        this.forDatabase = forDatabase || storage != null;
    }

    /** For columns that a database will be written from, inside their write transaction. */
    static Changes forDatabase(ColumnDataset columns) {
        return new Changes(columns, false, true);
    }

    /** Runs a write. If it throws, the store is as it was. */
    public static <T> T atomically(Store store, Function<Changes, T> write) {
        DatasetGraph dataset = store.dataset();
        boolean logged = dataset.isInTransaction() || !dataset.supportsTransactionAbort();
        boolean ownsTransaction = !dataset.isInTransaction();
        CompletableFuture<Boolean> committed = new CompletableFuture<>();
        try {
            T result = store.write(() -> new Changes(dataset, logged, false).undoingOnFailure(changes -> {
                T written = write.apply(changes);
                if (ownsTransaction && changes.changed != null) {
                    store.announce(changes.changed, committed);
                }
                return written;
            }));
            committed.complete(true);
            return result;
        } finally {
            committed.complete(false);
        }
    }

    private <T> T undoingOnFailure(Function<Changes, T> write) {
        Runnable savepoint = columns != null ? columns.savepoint() : () -> {};
        try {
            T written = write.apply(this);
            endBulk();
            return written;
        } catch (RuntimeException | Error failure) {
            gathered = null;
            savepoint.run();
            undoLog.forEach(Runnable::run);
            throw failure;
        }
    }

    /** Says that many quads will come. If they go to columns, they are sorted in at once, at the first look. */
    public void expectMany() {
        gathers = columns != null;
    }

    /** Where new columns are to go. */
    public Room room() {
        return terms().room();
    }

    /** The dataset's terms, or else a table for this write alone. */
    TermTable terms() {
        if (terms == null) {
            terms = columns != null ? columns.columns().terms() : new TermTable(Room.HEAP);
        }
        return terms;
    }

    /** The dataset's columns, if it has any. */
    Optional<Columns> columns() {
        endBulk();
        return Optional.ofNullable(columns).map(ColumnDataset::columns);
    }

    /** 64 bits that tell the quad from this write's others. */
    long fingerprint(Quad quad) {
        if (columns == null) {
            return Fingerprint.of(quad).low();
        }
        ParsedQuad parsed = ParsedQuad.of(quad);
        return Fingerprint.ofIds(
                parsed.graphId(terms()),
                parsed.subject().id(terms()),
                parsed.predicate().id(terms()),
                parsed.object().storedId(this));
    }

    /** Where quads can be added by their ids, if they are being gathered. They must be {@link #countAdded counted}. */
    Optional<QuadBuffer> gathering() {
        if (columns != null && gathers && gathered == null) {
            gathered = new QuadBuffer(columns.columns());
        }
        return Optional.ofNullable(gathered);
    }

    void countAdded(long quads) {
        additions += quads;
        changed = null;
    }

    /** How many quads were added so far, new or not. */
    public long additions() {
        return additions;
    }

    /** How many quads were there and have been deleted so far. */
    public long deletions() {
        return deletions;
    }

    /** The prefixes that are kept with the dataset. */
    public Map<String, String> prefixes() {
        return dataset.prefixes().getMappingCopy();
    }

    /** Keeps a prefix that the dataset does not have yet. */
    public void addPrefix(String name, String iri) {
        if (logged || columns != null) {
            undoLog.push(() -> dataset.prefixes().delete(name));
        }
        dataset.prefixes().add(name, iri);
    }

    /** The dataset, for reading. */
    public DatasetGraph dataset() {
        endBulk();
        return dataset;
    }

    /** Whether quads are being gathered in bulk, which any read ends. */
    boolean isInBulk() {
        return gathers;
    }

    void endBulk() {
        QuadBuffer quads = gathered;
        gathered = null;
        if (columns != null && quads != null && !quads.isEmpty()) {
            gathers = false;
            columns.change(before -> quads.finish());
        }
    }

    /** Whether {@link #stored} may change a term. */
    boolean respells() {
        return forDatabase;
    }

    /** The term as the dataset holds it. */
    public Node stored(Node term) {
        return forDatabase ? StoredForm.of(term) : term;
    }

    /** Whether the dataset would give this triple term back as one for another triple. */
    boolean garbles(Node term) {
        return forDatabase && term.isTripleTerm() && !StoredForm.survives(term);
    }

    /** All that the graph says of the node. */
    public Reifier describe(Node graph, Node node) {
        endBulk();
        Reifier reifier;
        // A direct read flushes TDB2's buffer, which is safe only in a transaction that the store itself aborts.
        if (tdb == null || logged) {
            reifier = Reifier.read(dataset, graph, node);
        } else {
            reifier = new Reifier(graph, node, new LinkedHashMap<>());
            tdb.describe(graph, node, reifier::note);
        }
        if (otherSpellings != null && reifier.values(RDF.Nodes.reifies).stream().anyMatch(otherSpellings::mayMisread)) {
            reifier.properties().put(RDF.Nodes.reifies, otherSpellings.reifiedBy(graph, node));
        }
        return reifier;
    }

    /** The quads that have this object under any spelling that can be listed. */
    Iterator<Quad> findByValue(Node graph, Node subject, Node predicate, Node object) {
        List<Node> spellings = tdb == null ? List.of(object) : TdbIds.spellings(stored(object));
        return Iter.flatMap(spellings.iterator(), spelling -> dataset().find(graph, subject, predicate, spelling));
    }

    /** The nodes that may be classic reifiers of the quad's triple. */
    List<Node> classicCandidates(Quad quad) {
        if (tdb != null
                && !logged
                && (quad.getObject().isURI() || quad.getObject().isBlank())) {
            return tdb.linkedToBothEnds(quad);
        }
        return shorter(
                        find(quad.getGraph(), Node.ANY, RDF.Nodes.subject, quad.getSubject()),
                        findByValue(quad.getGraph(), Node.ANY, RDF.Nodes.object, quad.getObject()))
                .stream()
                .map(Quad::getSubject)
                .toList();
    }

    /** Reads both in step, so that a hub at one end of a triple costs nothing. */
    private static List<Quad> shorter(Iterator<Quad> first, Iterator<Quad> second) {
        List<Quad> ofFirst = new ArrayList<>();
        List<Quad> ofSecond = new ArrayList<>();
        while (first.hasNext() && second.hasNext()) {
            ofFirst.add(first.next());
            ofSecond.add(second.next());
        }
        List<Quad> shorter = first.hasNext() ? ofSecond : ofFirst;
        Iter.close(first);
        Iter.close(second);
        return shorter;
    }

    /** The nodes that may reify the quad's triple under a spelling that {@link #findByValue} misses. */
    List<Node> respelledReifiers(Quad quad) {
        return otherSpellings == null ? List.of() : otherSpellings.reifiersOf(stored(quad));
    }

    Iterator<Quad> find(Node graph, Node subject, Node predicate, Node object) {
        return dataset().find(graph, subject, predicate, stored(object));
    }

    boolean contains(Quad quad) {
        endBulk();
        return (tdb == null || logged) ? dataset.contains(stored(quad)) : tdb.contains(stored(quad));
    }

    void add(Quad quad) {
        add(ParsedQuad.of(quad));
    }

    void add(ParsedQuad parsed) {
        Quad quad = parsed.quad();
        additions++;
        note(quad);
        if (quad.isUnionGraph()) {
            throw new DataError("<" + Quad.unionGraph.getURI() + "> stands for all named graphs, and takes no triples");
        }
        if (gathers) {
            int graph = parsed.graphId(terms());
            int subject = parsed.subject().id(terms());
            gathering()
                    .orElseThrow()
                    .list(graph, parsed.predicate().id(terms()))
                    .add(subject, parsed.object().storedId(this));
            return;
        }
        Quad stored = stored(quad);
        // TDB2 copies three blocks even for a row that it has. The id of an edge's end mostly is one.
        boolean looks = logged || (tdb != null && stored.getPredicate().equals(Fz.ID));
        if (!looks || !dataset.contains(stored)) {
            log(() -> dataset.delete(stored));
            dataset.add(stored);
        }
    }

    void delete(Quad quad) {
        note(quad);
        Quad stored = stored(quad);
        if (dataset().contains(stored)) {
            log(() -> dataset.add(stored));
            dataset.delete(stored);
            deletions++;
        }
        if (otherSpellings != null) {
            otherSpellings.delete(stored, this::log);
        }
    }

    /** Deletes all that its graph says of a node that has just been described. */
    void deleteAll(Reifier node) {
        boolean byIds = tdb != null && !logged;
        node.properties()
                .forEach((property, values) -> values.stream()
                        .map(value -> node.quad(property, value))
                        .forEach(byIds ? this::note : this::delete));
        if (tdb != null && byIds) {
            deletions += tdb.deleteAll(node.graph(), node.node());
        }
    }

    /** Deletes all that the graph holds. */
    void clear(Node graph) {
        changed = null;
        if (logged) {
            logGraphs(graph);
        }
        dataset().deleteAny(graph, Node.ANY, Node.ANY, Node.ANY);
    }

    /** Logs all that the graph holds, or the graphs that it stands for. */
    private void logGraphs(Node graph) {
        List<Node> graphs = new ArrayList<>(List.of(graph.equals(Node.ANY) ? Quad.defaultGraphIRI : graph));
        if (graph.equals(Node.ANY) || Quad.isUnionGraph(graph)) {
            graphs.remove(Quad.unionGraph);
            dataset.listGraphNodes().forEachRemaining(graphs::add);
        }
        for (Node each : graphs) {
            List<Quad> held = Iter.toList(dataset.find(each, Node.ANY, Node.ANY, Node.ANY));
            log(() -> held.forEach(dataset::add));
        }
    }

    private void note(Quad quad) {
        if (changed != null && changed.add(stored(quad).asTriple()) && changed.size() >= Journal.MOST_TRIPLES) {
            changed = null;
        }
    }

    Quad stored(Quad quad) {
        return Quad.create(quad.getGraph(), quad.getSubject(), quad.getPredicate(), stored(quad.getObject()));
    }

    /** The undo is logged before its change, so it must do no harm if the change then fails. */
    private void log(Runnable undo) {
        if (logged) {
            undoLog.push(undo);
        }
    }
}
