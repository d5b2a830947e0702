package org.furql.internal.path;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The nodes that a search has reached from one start, in the order found, each with its best score. */
final class Ends {
    static final int NONE = -1;

    /** So many are looked through sooner than they are hashed. */
    private static final int FEW = 128;

    private final IntArrayList nodes;
    private final DoubleArrayList scores;

    private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap(0);

    /** A bit for each node. A {@code BitSet} would look for its last bit each time that one is cleared. */
    private long[] reached = {};

    Ends() {
        this(new IntArrayList(), new DoubleArrayList());
    }

    private Ends(IntArrayList nodes, DoubleArrayList scores) {
        this.nodes = nodes;
        this.scores = scores;
        positions.defaultReturnValue(NONE);
    }

    /** A copy to be read, and not added to. */
    Ends copy() {
        return new Ends(nodes.clone(), scores.clone());
    }

    void clear() {
        for (int i = 0; i < nodes.size(); i++) {
            reached[nodes.getInt(i) / Long.SIZE] = 0;
        }
        nodes.clear();
        scores.clear();
        positions.clear();
        positions.trim();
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

    /** The node's position, or {@link #NONE}. The table for this is filled only when it is asked. */
    int positionOf(int node) {
        int word = node / Long.SIZE;
        if (reached.length > 0 && (word >= reached.length || (reached[word] & (1L << node)) == 0)) {
            return NONE;
        } else if (nodes.size() <= FEW) {
            return nodes.indexOf(node);
        }
        for (int i = positions.size(); i < nodes.size(); i++) {
            positions.put(nodes.getInt(i), i);
        }
        return positions.get(node);
    }
}
