package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import org.furql.internal.parser.source.Span;

/** A sequence of clauses, and those that UNION adds to it. */
public record Query(List<Clause> clauses, List<Union> unions) {
    /** The span is that of the keywords. */
    public record Union(boolean all, List<Clause> clauses, Span span) {}
}
