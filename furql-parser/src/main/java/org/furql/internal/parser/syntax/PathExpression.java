package org.furql.internal.parser.syntax;

import java.util.List;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.source.Span;

/** A property path. Brackets leave no trace in it. */
public sealed interface PathExpression {
    /** The most that TOP may name. */
    int MOST_PATHS = 1_000_000;

    String TOP_RANGE = "TOP takes a number of paths from 1 to " + MOST_PATHS;
    /** One edge with this predicate. */
    record Link(Node predicate) implements PathExpression {}

    /** {@code !(a | ^b)}: one edge whose predicate is none of those listed for its direction. {@code _} lists none. */
    record NegatedSet(List<Node> forward, List<Node> backward) implements PathExpression {}

    /** {@code ^path}. */
    record Inverse(PathExpression path) implements PathExpression {}

    /** {@code a / b}, with two steps or more. */
    record Sequence(List<PathExpression> steps) implements PathExpression {}

    /** {@code a | b}, with two choices or more. */
    record Alternative(List<PathExpression> choices) implements PathExpression {}

    /** {@code ?}, {@code *}, {@code +} or a count: from {@code min} to {@code max} times. */
    record Repeat(PathExpression path, int min, int max) implements PathExpression {
        /** The {@code max} of a repetition that has none. */
        public static final int UNBOUNDED = Integer.MAX_VALUE;

        /** The most that a count may name. */
        public static final int MAX_COUNT = 1_000;
    }

    /** {@code path | condition}. The span is the condition's. */
    record Conditioned(PathExpression path, PathCondition condition, Span span) implements PathExpression {}

    /** {@code step~term}, in a cheapest path. The span starts at the tilde. */
    record Compared(PathExpression step, Side side, Name term, Span span) implements PathExpression {}

    /** The sides of a term that a comparison heeds: LESS THAN keeps its falling edge, and MORE THAN its rising one. */
    enum Side {
        BOTH,
        LESS,
        MORE
    }
}
