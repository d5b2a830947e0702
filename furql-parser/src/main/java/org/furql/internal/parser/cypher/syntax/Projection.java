package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import java.util.Optional;

/** The body of WITH or RETURN. With {@code all}, a star stands before the items. */
public record Projection(
        boolean distinct,
        boolean all,
        List<Item> items,
        List<Sort> order,
        Optional<Expression> skip,
        Optional<Expression> limit) {
    /** A column. */
    public record Item(Expression value, Optional<Name> alias) {}

    /** A key of ORDER BY. */
    public record Sort(Expression key, boolean descending) {}
}
