package org.furql.internal.bench;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The limit for a path search: shortest lengths over arrays, with a binary heap. Its arrays serve every source. */
final class ArrayDijkstra {
    private final MusicGraph.Lists edges;
    private final double[] lengths;
    private final IntArrayList reached = new IntArrayList();
    private int[] nodes = new int[64];
    private double[] keys = new double[64];
    private int size;

    ArrayDijkstra(MusicGraph.Lists edges) {
        this.edges = edges;
        lengths = new double[edges.targets().length];
        Arrays.fill(lengths, Double.POSITIVE_INFINITY);
    }

    /** The nodes at the end of a path of one edge or more that is shorter than the bound. */
    int[] within(int source, double bound) {
        relax(source, 0, bound);
        while (size > 0) {
            int node = nodes[0];
            double length = keys[0];
            removeTop();
            if (length == lengths[node]) {
                relax(node, length, bound);
            }
        }
        int[] found = reached.toIntArray();
        for (int node : found) {
            lengths[node] = Double.POSITIVE_INFINITY;
        }
        reached.clear();
        return found;
    }

    private void relax(int node, double length, double bound) {
        int[] targets = edges.targets()[node];
        double[] degrees = edges.degrees()[node];
        for (int i = 0; i < targets.length; i++) {
            double longer = length + 1 / degrees[i];
            if (longer < bound && longer < lengths[targets[i]]) {
                if (lengths[targets[i]] == Double.POSITIVE_INFINITY) {
                    reached.add(targets[i]);
                }
                lengths[targets[i]] = longer;
                add(targets[i], longer);
            }
        }
    }

    private void add(int node, double key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int place = size++;
        while (place > 0 && keys[(place - 1) / 2] > key) {
            place = moveTo(place, (place - 1) / 2);
        }
        nodes[place] = node;
        keys[place] = key;
    }

    private void removeTop() {
        size--;
        int place = 0;
        while (2 * place + 1 < size) {
            int child = keys[2 * place + 2] < keys[2 * place + 1] ? 2 * place + 2 : 2 * place + 1;
            if (keys[child] >= keys[size]) {
                break;
            }
            place = moveTo(place, child);
        }
        moveTo(place, size);
    }

    /** Fills the place from another, and gives that other, which is now free. */
    private int moveTo(int place, int from) {
        nodes[place] = nodes[from];
        keys[place] = keys[from];
        return from;
    }
}
