package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.source.Span;

/** The body of WITH or RETURN. With {@code all}, a star stands before the items. */
public record Projection(
        boolean distinct,
        boolean all,
        List<Item> items,
        Optional<Expression> having,
        Optional<Expression> grade,
        double cut,
        List<Sort> order,
        Optional<Expression> skip,
        Optional<Expression> limit) {
    /** Every variable of every row. */
    public static Projection star(boolean distinct) {
        return new Projection(
                distinct,
                true,
                List.of(),
                Optional.empty(),
                Optional.empty(),
                0,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** A column. Its text as written, brackets included, is its name where it has no alias. */
    public record Item(Expression value, Span written, Optional<Name> alias) {}

    /** A key of ORDER BY. */
    public record Sort(Expression key, boolean descending) {}
}
