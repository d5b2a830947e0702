package org.furql.internal.bench.peers;

import java.util.Arrays;

/** The edges of one type in primitive arrays. A node's edges stand from {@code start(node)} up to {@code end(node)}. */
final class Edges {
    private final int[] starts;
    private final int[] targets;
    private final double[] degrees;

    /** The three arrays describe the same edges, in any order. */
    Edges(int nodes, int[] from, int[] to, double[] weights) {
        starts = new int[nodes + 1];
        targets = new int[from.length];
        degrees = new double[from.length];
        for (int node : from) {
            starts[node + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        int[] next = starts.clone();
        for (int i = 0; i < from.length; i++) {
            int edge = next[from[i]]++;
            targets[edge] = to[i];
            degrees[edge] = weights[i];
        }
    }

    int start(int node) {
        return starts[node];
    }

    int end(int node) {
        return starts[node + 1];
    }

    int target(int edge) {
        return targets[edge];
    }

    double degree(int edge) {
        return degrees[edge];
    }
}
