package org.furql.internal.parser.syntax;

import java.util.List;
import java.util.Optional;
import org.furql.internal.parser.source.Span;

/**
 * A query's or a subquery's WHERE clause with all that surrounds it.
 *
 * @param star where the {@code *} of {@code SELECT *} stands
 * @param cut from 0 to 1, and 0 where the query has no CUT
 * @param limit {@link Long#MAX_VALUE} where the query has no LIMIT
 */
public record Selection(
        boolean distinct,
        Optional<Span> star,
        List<Column> columns,
        Pattern.Group where,
        List<GroupKey> groupBy,
        List<Expression> having,
        Optional<Expression> grade,
        double cut,
        List<SortKey> orderBy,
        long offset,
        long limit,
        Optional<Pattern.Values> values)
        implements Pattern {

    /** {@code ?name} or {@code (expression AS ?name)}. */
    public record Column(Expression.Variable name, Optional<Expression> expression) {}

    /** {@code expression} or {@code (expression AS ?name)}. */
    public record GroupKey(Expression expression, Optional<Expression.Variable> name) {}

    /** One key of ORDER BY. */
    public record SortKey(Expression expression, boolean descending) {}
}
