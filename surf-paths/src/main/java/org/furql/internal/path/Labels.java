package org.furql.internal.path;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.jena.graph.Node;
import org.furql.internal.walk.Walk;

/**
 * The partial paths of one search, in parallel arrays. For each node and state, those that no other dominates are
 * chained together.
 */
final class Labels {
    static final int NONE = -1;

    /** Up to this many pairs of node and state, their chains are found in an array, and beyond it in a hash table. */
    private static final int DENSE = 1 << 22;

    private static final int DOMINATED = -2;

    private final int states;
    private final int width;
    private final Long2IntOpenHashMap sparse = new Long2IntOpenHashMap();
    private int[] dense = new int[0];
    private int[] nodes = new int[64];
    private int[] stateOf = new int[64];
    private int[] nextInChain = new int[64];
    private int[] previous = new int[64];
    private int[] predicates = new int[64];
    private double[] edgeDegrees = new double[64];
    private double[] scores = new double[64];
    private double[] values;
    private int size;
    private long extra;
    private long comparisons;

    /** The width is the most resources that a state has. */
    Labels(int states, int width) {
        this.states = states;
        this.width = width;
        this.values = new double[64 * width];
    }

    void clear() {
        for (int label = 0; label < size; label++) {
            long place = place(nodes[label], stateOf[label]);
            if (place < DENSE) {
                dense[(int) place] = 0;
            }
        }
        sparse.clear();
        size = 0;
        extra = 0;
        comparisons = 0;
    }

    /** The labels beyond the first of each node and state, with a share for the time spent comparing them. */
    long cost() {
        return Math.max(extra, comparisons >> 9);
    }

    /**
     * Adds a label unless another dominates it, and drops those that it dominates.
     *
     * @return the label, or {@link #NONE}
     */
    int offer(int node, Automaton.State state, double score, double[] resourceValues, int from) {
        long place = place(node, state.number);
        int head = head(place);
        PathResource[] resources = state.resources;
        for (int other = head; other != NONE; other = nextInChain[other]) {
            if (scores[other] >= score && state.isAsGood(values, other * width, resourceValues, 0)) {
                return NONE;
            }
            comparisons += other == head ? 0 : 1;
        }
        if (size == nodes.length) {
            grow();
        }
        int label = size++;
        nodes[label] = node;
        stateOf[label] = state.number;
        scores[label] = score;
        previous[label] = from;
        edgeDegrees[label] = 0;
        for (int i = 0; i < resources.length; i++) {
            values[label * width + i] = resourceValues[i];
        }
        nextInChain[label] = head;
        if (head != NONE) {
            extra += resources.length == 0 ? 0 : 1;
            dropDominated(label, state);
        }
        setHead(place, label);
        return label;
    }

    private void dropDominated(int label, Automaton.State state) {
        for (int kept = label, other = nextInChain[kept]; other != NONE; other = nextInChain[kept]) {
            if (scores[label] >= scores[other] && state.isAsGood(values, label * width, values, other * width)) {
                nextInChain[kept] = nextInChain[other];
                nextInChain[other] = DOMINATED;
            } else {
                kept = other;
            }
        }
    }

    /** Records the edge that led to the label. The predicate is complemented where it was walked backwards. */
    void setEdge(int label, int predicate, double degree) {
        predicates[label] = predicate;
        edgeDegrees[label] = degree;
    }

    boolean isDominated(int label) {
        return nextInChain[label] == DOMINATED;
    }

    int node(int label) {
        return nodes[label];
    }

    int previous(int label) {
        return previous[label];
    }

    int state(int label) {
        return stateOf[label];
    }

    double score(int label) {
        return scores[label];
    }

    void copyValues(int label, double[] into) {
        for (int i = 0; i < width; i++) {
            into[i] = values[label * width + i];
        }
    }

    /** The path that ends in the label. */
    Walk walk(int last, IntFunction<Node> terms) {
        List<Walk.Leg> legs = new ArrayList<>();
        int label = last;
        for (; previous[label] != NONE; label = previous[label]) {
            if (edgeDegrees[label] > 0) {
                boolean backward = predicates[label] < 0;
                Node predicate = terms.apply(backward ? ~predicates[label] : predicates[label]);
                legs.add(new Walk.Leg(predicate, backward, edgeDegrees[label], terms.apply(nodes[label])));
            }
        }
        Collections.reverse(legs);
        return new Walk(terms.apply(nodes[label]), legs);
    }

    private long place(int node, int state) {
        return (long) node * states + state;
    }

    /** Heads are kept plus 1, so that 0 means none. */
    private int head(long place) {
        if (place >= DENSE) {
            return sparse.get(place) - 1;
        }
        return place < dense.length ? dense[(int) place] - 1 : NONE;
    }

    private void setHead(long place, int label) {
        if (place >= DENSE) {
            sparse.put(place, label + 1);
            return;
        }
        if (place >= dense.length) {
            dense = Arrays.copyOf(dense, (int) Math.min(DENSE, 2 * (place + 1)));
        }
        dense[(int) place] = label + 1;
    }

    private void grow() {
        int capacity = Math.addExact(size, size / 2);
        nodes = Arrays.copyOf(nodes, capacity);
        stateOf = Arrays.copyOf(stateOf, capacity);
        nextInChain = Arrays.copyOf(nextInChain, capacity);
        previous = Arrays.copyOf(previous, capacity);
        predicates = Arrays.copyOf(predicates, capacity);
        edgeDegrees = Arrays.copyOf(edgeDegrees, capacity);
        scores = Arrays.copyOf(scores, capacity);
        values = Arrays.copyOf(values, Math.multiplyExact(capacity, width));
    }
}
