package org.furql.internal.load;

import java.util.List;
import org.furql.internal.store.write.DegreeCounts;

/**
 * What a load did.
 *
 * @param removed the triples that it took out, also those that it then wrote again
 */
public record LoadCounts(
        long triples,
        long removed,
        DegreeCounts degrees,
        long edges,
        long crispEdges,
        long undeclaredNodes,
        List<String> warnings) {}
