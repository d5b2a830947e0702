package org.furql.internal.script;

import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.source.Span;

/** The error for Cypher that is sound, but that a load does not run. */
final class Refusal {
    private Refusal() {}

    static CypherError of(String what, Span span) {
        return new CypherError(
                span,
                what + " is not supported in a script",
                "Run the script in Neo4j, and load what apoc.export.cypher.all writes.");
    }
}
