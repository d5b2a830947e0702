package org.furql.internal.path;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.furql.internal.parser.source.Span;
import org.furql.internal.score.Logic;
import org.furql.internal.walk.Measures;
import org.furql.internal.walk.Walk;

/** The best paths of one form in one graph, from any start. */
public interface Finder {
    /** Takes the end of a best path with its degree, and tells whether more are wanted. */
    @FunctionalInterface
    interface Visitor {
        boolean visit(int end, double degree);
    }

    /** The edges that a path can begin with, or nothing if it may be empty. */
    Optional<Set<Edges>> firstEdges();

    /** Visits at least those nodes that the start has a path to whose degree reaches the level. */
    boolean forEachEnd(int start, DoubleSupplier level, Visitor visitor);

    /** Visits at least those of the chosen paths between two nodes whose degree reaches the level. */
    default boolean forEachPath(int start, int end, DoubleSupplier level, Visitor visitor) {
        return visitor.visit(end, degree(start, end, level.getAsDouble()));
    }

    /** The degree of the best path between two nodes if that reaches the level, and else some lower number. */
    double degree(int start, int end, double level);

    /** The path to an end that has just been visited or found. */
    Walk walk(int end);

    /** Those of the path that {@link #walk} gives. */
    default Measures measures(int end, Logic logic) {
        return Measures.of(walk(end), logic);
    }

    /** What a condition has made of its part of a path. The span is the condition's. */
    record Verdict(Span span, double degree) {}

    /** Those on the path that {@link #walk} gives, in its order. */
    List<Verdict> verdicts(int end);
}
