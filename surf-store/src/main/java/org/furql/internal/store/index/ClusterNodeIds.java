package org.furql.internal.store.index;

import java.util.BitSet;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.Ints;
import org.furql.internal.store.column.PairList;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.TermTable;

/**
 * Gives the graph's nodes neighbouring ids, in the order that they had, ahead of reifiers and literals.
 *
 * <p>Ids follow the order in which terms are read, and an RDF file has each reifier beside its edge. The nodes then lie
 * far apart, and every table that is looked up by a node's id takes several times as much of the processor's cache.
 */
final class ClusterNodeIds {
    /** Tables for this many blocks of 64 ids stay in the cache, however few nodes each block has. */
    private static final int MOST_CACHED_BLOCKS = 512;

    private ClusterNodeIds() {}

    /** The same quads under new ids, or the same columns if the nodes fill at least half of the blocks they are in. */
    static Columns of(Columns columns, Runnable checkCancelled) {
        BitSet nodes = nodes(columns);
        long blocks = 0;
        for (long block : nodes.toLongArray()) {
            blocks += block == 0 ? 0 : 1;
        }
        boolean scattered = blocks > MOST_CACHED_BLOCKS && blocks * Long.SIZE > 2L * nodes.cardinality();
        return scattered ? renumbered(columns, nodes, checkCancelled) : columns;
    }

    /** The IRIs and blank nodes that are not reifiers. */
    private static BitSet nodes(Columns columns) {
        BitSet nodes = new BitSet(columns.termCount());
        nodes.set(0, columns.termCount());
        for (int graph : columns.graphs()) {
            for (Node predicate : List.of(RDF.Nodes.predicate, RDF.Nodes.reifies)) {
                Adjacency reifiers = columns.pairs(graph, columns.id(predicate)).forward();
                for (int row = 0; row < reifiers.rows(); row++) {
                    nodes.clear(reifiers.key(row));
                }
            }
        }
        for (int id = nodes.nextSetBit(0); id >= 0; id = nodes.nextSetBit(id + 1)) {
            nodes.set(id, columns.terms().isResource(id));
        }
        return nodes;
    }

    private static Columns renumbered(Columns columns, BitSet nodes, Runnable checkCancelled) {
        TermTable terms = columns.terms();
        QuadBuffer quads = new QuadBuffer(new Columns(terms.room()));
        Ints ids = terms.room().ints(columns.termCount());
        for (boolean isNode : List.of(true, false)) {
            for (int id = 0; id < ids.size(); id++) {
                if (nodes.get(id) == isNode) {
                    checkCancelled.run();
                    ids.set(id, quads.terms().intern(terms.term(id)));
                }
            }
        }
        for (int graph : columns.graphs()) {
            int newGraph = quads.graph(columns.graphName(graph));
            for (int predicate : columns.predicates(graph)) {
                checkCancelled.run();
                copy(columns.pairs(graph, predicate).forward(), ids, quads.list(newGraph, ids.get(predicate)));
            }
        }
        return quads.finish();
    }

    private static void copy(Adjacency pairs, Ints ids, PairList target) {
        target.reserve(pairs.size());
        for (int row = 0; row < pairs.rows(); row++) {
            int subject = ids.get(pairs.key(row));
            for (int position = pairs.start(row), end = pairs.end(row); position < end; position++) {
                target.add(subject, ids.get(pairs.target(position)));
            }
        }
    }
}
