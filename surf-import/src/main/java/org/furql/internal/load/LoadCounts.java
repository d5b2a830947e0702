package org.furql.internal.load;

import java.util.List;
import org.furql.internal.store.write.Tally;

/** What a load did. */
public record LoadCounts(
        long triples, Tally degrees, long edges, long crispEdges, long undeclaredNodes, List<String> warnings) {}
