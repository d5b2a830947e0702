package org.furql.internal.parser.cypher.syntax;

import java.util.List;

/** An item of SET or REMOVE. */
public sealed interface Change {
    /** The node or relationship that changes. */
    Expression target();

    /** {@code SET n.key = value}. REMOVE sets null. */
    record SetProperty(Expression target, Name key, Expression value) implements Change {}

    /** {@code SET n = map}, which replaces all properties, or {@code SET n += map}. */
    record SetProperties(Expression target, Expression map, boolean replace) implements Change {}

    /** {@code SET n:Label}, or {@code REMOVE n:Label} where they are not to be present. */
    record SetLabels(Expression target, List<Name> labels, boolean present) implements Change {}
}
