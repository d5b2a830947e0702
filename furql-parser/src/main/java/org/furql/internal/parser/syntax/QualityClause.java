package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;

/** {@code QTAWARE profile, dimension, …}. Both may be left out. */
public record QualityClause(Optional<Node> profile, List<Node> dimensions, Span span) {
    /** A score's column is called this, and then its dimension's name. */
    public static final String COLUMN = "_QT_SCORE_";
}
