package org.furql.internal.bench.peers;

/** A degree for each node, 0 at first, in primitive arrays. Clearing costs only as much as was set. */
final class Reach {
    private final double[] degrees;
    private final int[] reached;
    private int size;

    Reach(int nodes) {
        degrees = new double[nodes];
        reached = new int[nodes];
    }

    /** Raises each target of the node's edges to the edge's degree, but not above the ceiling. */
    void spread(Edges edges, int node, double ceiling) {
        for (int edge = edges.start(node); edge < edges.end(node); edge++) {
            raise(edges.target(edge), Math.min(ceiling, edges.degree(edge)));
        }
    }

    void raise(int node, double degree) {
        if (degree > degrees[node]) {
            if (degrees[node] == 0) {
                reached[size++] = node;
            }
            degrees[node] = degree;
        }
    }

    double degree(int node) {
        return degrees[node];
    }

    /** How many nodes are above 0. */
    int size() {
        return size;
    }

    /** Those nodes, in the order in which they were reached. */
    int node(int place) {
        return reached[place];
    }

    void clear() {
        while (size > 0) {
            degrees[reached[--size]] = 0;
        }
    }
}
