package org.furql.internal.path;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The nodes that a search has reached from one start, in the order found, each with its best score. */
final class Ends {
    static final int NONE = NodeNumbers.NONE;

    /** So many are looked through sooner than they are hashed. */
    private static final int FEW = 128;

    private final IntArrayList nodes;
    private final DoubleArrayList scores;

    /** The positions of the first so many nodes. They are noted only when they are asked for. */
    private final NodeNumbers positions;

    private int noted;

    /** A bit for each node. A {@code BitSet} would look for its last bit each time that one is cleared. */
    private long[] reached = {};

    Ends() {
        this(new IntArrayList(), new DoubleArrayList(), new NodeNumbers.Paged());
    }

    private Ends(IntArrayList nodes, DoubleArrayList scores, NodeNumbers positions) {
        this.nodes = nodes;
        this.scores = scores;
        this.positions = positions;
    }

    /** A copy to be read, and not added to. */
    Ends copy() {
        return new Ends(nodes.clone(), scores.clone(), new NodeNumbers.Hashed());
    }

    void clear() {
        for (int i = 0; i < nodes.size(); i++) {
            reached[nodes.getInt(i) / Long.SIZE] = 0;
        }
        nodes.clear();
        scores.clear();
        noted = 0;
    }

    /** Adds the node unless it is there, and tells whether it was new. */
    boolean add(int node, double score) {
        int word = node / Long.SIZE;
        if (word >= reached.length) {
            reached = Arrays.copyOf(reached, 2 * word + 1);
        } else if ((reached[word] & (1L << node)) != 0) {
            return false;
        }
        reached[word] |= 1L << node;
        nodes.add(node);
        scores.add(score);
        return true;
    }

    int size() {
        return nodes.size();
    }

    int node(int position) {
        return nodes.getInt(position);
    }

    double score(int position) {
        return scores.getDouble(position);
    }

    /** The node's position, or {@link #NONE}. Those of earlier starts are never read, since their bits are cleared. */
    int positionOf(int node) {
        int word = node / Long.SIZE;
        if (reached.length > 0 && (word >= reached.length || (reached[word] & (1L << node)) == 0)) {
            return NONE;
        } else if (nodes.size() <= FEW) {
            return nodes.indexOf(node);
        }
        for (; noted < nodes.size(); noted++) {
            positions.set(nodes.getInt(noted), noted);
        }
        return positions.get(node);
    }
}
