package org.furql.internal.plan;

import java.util.List;

/**
 * What becomes of a selection's rows.
 *
 * @param ranked whether the order of the rows matters; it does not for ASK, nor for a subquery that keeps them all
 * @param limit {@link Long#MAX_VALUE} for none
 */
public record Modifiers(boolean distinct, double cut, boolean ranked, List<SortKey> order, long offset, long limit) {
    /** Every row, in any order. */
    public static final Modifiers NONE = new Modifiers(false, 0, false, List.of(), 0, Long.MAX_VALUE);

    /** One key of ORDER BY. */
    public record SortKey(Value value, boolean descending, Collation collation) {}

    /** Whose order of values a key follows. */
    public enum Collation {
        SPARQL,
        CYPHER
    }

    /** How many rows are needed to fill the slice. */
    public long end() {
        return limit > Long.MAX_VALUE - offset ? Long.MAX_VALUE : offset + limit;
    }

    public Modifiers withOrder(List<SortKey> keys) {
        return new Modifiers(distinct, cut, ranked, keys, offset, limit);
    }
}
