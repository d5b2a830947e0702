package org.furql.internal.script;

import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;

/** A script's rows and its graph are held whole, and a few loops can multiply either past any heap. */
final class HeapAllowance {
    /** The bytes of heap that a row, a node or a relationship must have, with room for what is made of it. */
    private static final long HEAP_FOR_EACH = 600;

    private static final long MOST = Runtime.getRuntime().maxMemory() / HEAP_FOR_EACH;

    private HeapAllowance() {}

    /** Refuses the clause or the pattern at the span, if it has come to too many rows. */
    static void checkRows(long count, Span span) {
        check(count, "rows", span);
    }

    /** Refuses the pattern at the span, if the scripts have created too much. */
    static void checkElements(long count, Span span) {
        check(count, "nodes and relationships", span);
    }

    private static void check(long count, String things, Span span) {
        if (count > MOST) {
            throw new CypherError(
                    span,
                    "this makes more than " + MOST + " " + things + ", which is the limit for this heap",
                    "Give Java more, as in JVM_ARGS=-Xmx8g, or load the graph from CSV, which is streamed.");
        }
    }
}
