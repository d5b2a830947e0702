package org.furql.internal.load;

import java.util.List;
import org.furql.internal.store.write.DegreeCounts;

/** What a load did. */
public record LoadCounts(
        long triples, DegreeCounts degrees, long edges, long crispEdges, long undeclaredNodes, List<String> warnings) {}
