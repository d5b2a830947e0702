package org.furql.internal.store;

import java.util.concurrent.atomic.AtomicLong;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.sparql.core.DatasetGraphMap;

/** Graphs in hash tables, behind a lock for many readers or one writer, with a count of the committed writes. */
final class MemoryDataset extends DatasetGraphMap {
    private final AtomicLong commits = new AtomicLong();

    MemoryDataset() {
        super(new MemoryGraph());
    }

    @Override
    protected Graph getGraphCreate(Node name) {
        return new MemoryGraph();
    }

    long commits() {
        return commits.get();
    }

    @Override
    public void commit() {
        if (transactionMode() == ReadWrite.WRITE) {
            commits.incrementAndGet();
        }
        super.commit();
    }

    /** Nothing is taken back, so the data may have changed all the same. */
    @Override
    public void abort() {
        if (transactionMode() == ReadWrite.WRITE) {
            commits.incrementAndGet();
        }
        super.abort();
    }

    /** The superclass files each graph that is asked for, which readers must not do side by side. */
    @Override
    public Graph getGraph(Node name) {
        boolean absent = transactionMode() == ReadWrite.READ && name != null && !containsGraph(name);
        return absent ? Graph.emptyGraph : super.getGraph(name);
    }
}
