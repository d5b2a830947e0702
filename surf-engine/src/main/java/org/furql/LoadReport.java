package org.furql;

import java.util.List;
import org.furql.internal.load.LoadCounts;

/** What one load did. */
public final class LoadReport {
    private final long triples;
    private final long removedTriples;
    private final long fuzzyTriples;
    private final long zeroTriples;
    private final long clampedValues;
    private final long assertedTriples;
    private final long edges;
    private final long crispEdges;
    private final long undeclaredNodes;
    private final List<String> warnings;
    private final String summary;

    LoadReport(LoadCounts counts) {
        this.triples = counts.triples();
        this.removedTriples = counts.removed();
        this.fuzzyTriples = counts.degrees().fuzzyTriples();
        this.zeroTriples = counts.degrees().zeroTriples();
        this.clampedValues = counts.degrees().clampedValues();
        this.assertedTriples = counts.degrees().assertedTriples();
        this.edges = counts.edges();
        this.crispEdges = counts.crispEdges();
        this.undeclaredNodes = counts.undeclaredNodes();
        this.warnings = counts.warnings();
        this.summary = counts.toString();
    }

    /** The triples written, those of reifiers included. One that was there already, or comes twice, counts too. */
    public long triples() {
        return triples;
    }

    /** The triples that a load which replaces or deletes took out, those of reifiers included, before it wrote any. */
    public long removedTriples() {
        return removedTriples;
    }

    /** The distinct triples that the load gave a degree. */
    public long fuzzyTriples() {
        return fuzzyTriples;
    }

    /** Those of them that it gave degree 0, which no query matches. */
    public long zeroTriples() {
        return zeroTriples;
    }

    /** The values beyond an end of the degree range. */
    public long clampedValues() {
        return clampedValues;
    }

    /** The triples that were only reified, and that the load asserted because they have a degree. */
    public long assertedTriples() {
        return assertedTriples;
    }

    /** The edges of property graphs. */
    public long edges() {
        return edges;
    }

    /** Those of them that have no degree, and so count as 1. */
    public long crispEdges() {
        return crispEdges;
    }

    /** The nodes that edges name and no list of nodes declares; 0 where no such list was loaded. */
    public long undeclaredNodes() {
        return undeclaredNodes;
    }

    /** What the user should know: skipped files, guessed encodings, flawed values, a weight that was not used. */
    public List<String> warnings() {
        return warnings;
    }

    /** The counts, in one line. */
    @Override
    public String toString() {
        return summary;
    }
}
