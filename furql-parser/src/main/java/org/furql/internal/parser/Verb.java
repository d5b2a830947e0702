package org.furql.internal.parser;

import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;

/** What stands between a subject and its objects. */
sealed interface Verb {
    /** An IRI or a variable. */
    record Predicate(Node node, Span span) implements Verb {}

    /** A path that is more than one IRI. */
    record Route(PathExpression path, Span span) implements Verb {}
}
