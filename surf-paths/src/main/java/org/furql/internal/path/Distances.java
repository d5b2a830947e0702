package org.furql.internal.path;

import java.util.HashMap;
import java.util.Map;

/** Judges a conditioned part where it ends, and searches for its DISTANCE if the condition reads that. */
final class Distances {
    private final PathGraph graph;
    private final SearchLimits limits;
    private final Map<PathConstraint, ReachabilityCache> shortest = new HashMap<>();

    Distances(PathGraph graph, SearchLimits limits) {
        this.graph = graph;
        this.limits = limits;
    }

    /** The condition's degree for a part that has these values, and ends at the node. */
    double close(PathConstraint level, double[] values, int node) {
        return level.close(values, level.readsDistance() ? distance(level, level.origin(values), node) : Double.NaN);
    }

    /** A distance beyond the condition's horizon is as good as infinite, so it is not looked for. */
    private double distance(PathConstraint level, int from, int to) {
        return -shortest.computeIfAbsent(
                        level,
                        absent -> new ReachabilityCache(
                                new Search(level.part().body(), Goal.SHORTEST, -level.horizon(), graph, limits), false))
                .score(from, to, -Double.MAX_VALUE);
    }
}
