package org.furql.internal.store.column;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.iterator.IteratorSlotted;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.query.TxnType;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.DatasetGraphBaseFind;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** {@link Columns} as Jena sees a dataset. An iterator keeps to the version that it started on. */
public final class ColumnDataset extends DatasetGraphBaseFind {
    private final ColumnTransactions transactions;
    private final PrefixMap prefixes = PrefixMapFactory.create();

    /** An empty one. */
    public ColumnDataset(Room room) {
        this(new Columns(room));
    }

    public ColumnDataset(Columns columns) {
        transactions = new ColumnTransactions(columns);
    }

    /**
     * An empty graph in memory. Jena's own hash a triple so weakly that numbered nodes collide, and a dense graph then
     * takes quadratic time to fill.
     */
    public static Graph newGraph() {
        return new ColumnDataset(Room.HEAP).getDefaultGraph();
    }

    /** As the current transaction sees them. */
    public Columns columns() {
        return transactions.columns();
    }

    /** The number of commits that the current transaction has started from. */
    public long version() {
        return transactions.version();
    }

    public void change(UnaryOperator<Columns> change) {
        transactions.change(change);
    }

    /** Returns what takes back the quads that the current write transaction changes from now on. */
    public Runnable savepoint() {
        return transactions.savepoint();
    }

    @Override
    public void add(Quad quad) {
        change(columns -> columns.with(quad, true));
    }

    @Override
    public void delete(Quad quad) {
        change(columns -> columns.with(quad, false));
    }

    @Override
    public void deleteAny(
            @Nullable Node graph, @Nullable Node subject, @Nullable Node predicate, @Nullable Node object) {
        change(columns -> {
            int[] graphs = graph == null || isWildcard(graph) ? columns.graphs() : columns.graphs(graph);
            Columns left = columns;
            if (Stream.of(subject, predicate, object).allMatch(ColumnDataset::isWildcard)) {
                for (int each : graphs) {
                    left = left.with(each, GraphColumns.EMPTY);
                }
                return left;
            }
            for (Iterator<Quad> quads = quads(columns, graphs, subject, predicate, object); quads.hasNext(); ) {
                left = left.with(quads.next(), false);
            }
            return left;
        });
    }

    @Override
    protected Iterator<Quad> findInDftGraph(Node subject, Node predicate, Node object) {
        return findInSpecificNamedGraph(Quad.defaultGraphIRI, subject, predicate, object);
    }

    @Override
    protected Iterator<Quad> findInSpecificNamedGraph(Node graph, Node subject, Node predicate, Node object) {
        Columns columns = columns();
        return quads(columns, columns.graphs(graph), subject, predicate, object);
    }

    @Override
    protected Iterator<Quad> findInAnyNamedGraphs(Node subject, Node predicate, Node object) {
        return findInSpecificNamedGraph(Quad.unionGraph, subject, predicate, object);
    }

    // Jena 6 asks for the next three, which Jena 5 does not have.

    public Stream<Quad> streamInDftGraph(Node subject, Node predicate, Node object) {
        return Iter.asStream(findInDftGraph(subject, predicate, object));
    }

    public Stream<Quad> streamInSpecificNamedGraph(Node graph, Node subject, Node predicate, Node object) {
        return Iter.asStream(findInSpecificNamedGraph(graph, subject, predicate, object));
    }

    public Stream<Quad> streamInAnyNamedGraphs(Node subject, Node predicate, Node object) {
        return Iter.asStream(findInAnyNamedGraphs(subject, predicate, object));
    }

    private static Iterator<Quad> quads(
            Columns columns, int[] graphs, @Nullable Node subject, @Nullable Node predicate, @Nullable Node object) {
        QuadCursor cursor = columns.find(graphs, columns.id(subject), columns.id(predicate), columns.id(object));
        return new IteratorSlotted<>() {
            @Override
            protected boolean hasMore() {
                return cursor.next();
            }

            @Override
            protected Quad moveToNext() {
                return cursor.quad();
            }
        };
    }

    @Override
    public Graph getDefaultGraph() {
        return getGraph(Quad.defaultGraphNodeGenerated);
    }

    @Override
    public Graph getGraph(Node name) {
        return Quad.isUnionGraph(name) ? GraphView.createUnionGraph(this) : new View(name);
    }

    @Override
    public boolean containsGraph(Node name) {
        Columns columns = columns();
        return Quad.isDefaultGraph(name)
                || Quad.isUnionGraph(name)
                || Arrays.stream(columns.graphs(name)).anyMatch(graph -> columns.size(graph) > 0);
    }

    /** It replaces the graph of that name with a copy. */
    @Override
    public void addGraph(Node name, Graph graph) {
        List<Triple> triples = graph.find().toList();
        change(columns -> {
            QuadBuffer all = new QuadBuffer(columns.with(columns.internGraph(name), GraphColumns.EMPTY));
            triples.forEach(triple -> all.add(Quad.create(name, triple)));
            return all.finish();
        });
    }

    @Override
    public void removeGraph(Node name) {
        deleteAny(name, Node.ANY, Node.ANY, Node.ANY);
    }

    @Override
    public Iterator<Node> listGraphNodes() {
        Columns columns = columns();
        return Iter.map(Arrays.stream(columns.namedGraphs()).iterator(), columns::graphName);
    }

    @Override
    public long size() {
        return columns().namedGraphs().length;
    }

    @Override
    public boolean isEmpty() {
        return columns().isEmpty();
    }

    /** They are not part of a transaction. */
    @Override
    public PrefixMap prefixes() {
        return prefixes;
    }

    @Override
    public boolean supportsTransactions() {
        return true;
    }

    @Override
    public boolean supportsTransactionAbort() {
        return true;
    }

    @Override
    public void begin(TxnType type) {
        transactions.begin(type);
    }

    @Override
    public boolean promote(Promote mode) {
        return transactions.promote(mode);
    }

    @Override
    public void commit() {
        transactions.commit();
    }

    @Override
    public void abort() {
        transactions.abort();
    }

    @Override
    public void end() {
        transactions.end();
    }

    @Override
    public @Nullable ReadWrite transactionMode() {
        return transactions.transactionMode();
    }

    @Override
    public @Nullable TxnType transactionType() {
        return transactions.transactionType();
    }

    @Override
    public boolean isInTransaction() {
        return transactions.isInTransaction();
    }

    /** One graph, which knows its size. */
    private final class View extends GraphView {
        private final Node name;

        View(Node name) {
            super(ColumnDataset.this, name);
            this.name = name;
        }

        @Override
        protected int graphBaseSize() {
            Columns columns = columns();
            long size =
                    Arrays.stream(columns.graphs(name)).mapToLong(columns::size).sum();
            return (int) Math.min(Integer.MAX_VALUE, size);
        }
    }
}
