package org.furql.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.value.Ordering;
import org.jspecify.annotations.Nullable;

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
        CYPHER;

        /** Compares two of Cypher's values, or two of ARQ's, of which an error is null. */
        public int compare(@Nullable Object first, @Nullable Object second) {
            return this == CYPHER
                    ? Ordering.sort(requireNonNull(first), requireNonNull(second))
                    : compareTerms((NodeValue) first, (NodeValue) second);
        }

        /**
         * ARQ compares triple terms by value where it can and else by spelling, which is no order. These go part by
         * part.
         */
        private static int compareTerms(@Nullable NodeValue first, @Nullable NodeValue second) {
            if (first == null || second == null || !first.isTripleTerm() || !second.isTripleTerm()) {
                return BindingComparator.compareNodesRaw(first, second);
            }
            Comparator<Node> parts = Comparator.comparing(NodeValue::makeNode, Collation::compareTerms);
            return Comparator.comparing(Triple::getSubject, parts)
                    .thenComparing(Triple::getPredicate, parts)
                    .thenComparing(Triple::getObject, parts)
                    .compare(first.asNode().getTriple(), second.asNode().getTriple());
        }
    }

    /** How many rows are needed to fill the slice. */
    public long end() {
        return end(offset, limit);
    }

    /** The same for any slice. */
    public static long end(long offset, long limit) {
        return limit > Long.MAX_VALUE - offset ? Long.MAX_VALUE : offset + limit;
    }
}
