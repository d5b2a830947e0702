package org.furql.internal.load;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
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
        List<String> warnings) {
    /** The counts, in one line. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        text.add(count(triples, "triple", "triples")).add(count(degrees.fuzzyTriples(), "fuzzy", "fuzzy"));
        text.add(count(degrees.zeroTriples(), "of degree 0", "of degree 0"))
                .add(count(degrees.clampedValues(), "value clamped", "values clamped"));
        if (removed > 0) {
            text.add(count(removed, "removed", "removed"));
        }
        if (degrees.assertedTriples() > 0) {
            text.add(count(degrees.assertedTriples(), "asserted from its reifier", "asserted from their reifiers"));
        }
        if (crispEdges > 0 && crispEdges < edges) {
            text.add(count(crispEdges, "edge without a degree", "edges without a degree"));
        }
        if (undeclaredNodes > 0) {
            text.add(count(undeclaredNodes, "node that no file declares", "nodes that no file declares"));
        }
        return text.toString();
    }

    private static String count(long number, String one, String several) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : several);
    }
}
