package org.furql.internal.fudge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.PathTest;

/** What can be read off a relationship's expression. */
final class PathShapes {
    private PathShapes() {}

    /** Whether it is one label, any, or a choice of those. */
    static boolean isHop(PathExpression expression) {
        return expression instanceof PathExpression.Link
                || expression instanceof PathExpression.NegatedSet
                || (expression instanceof PathExpression.Alternative alternative
                        && alternative.choices().stream().allMatch(PathShapes::isHop));
    }

    /** Its labels, or none if it has a hop of any label. */
    static Set<Node> types(PathExpression expression) {
        List<PathExpression> hops = hops(expression).toList();
        return hops.stream().allMatch(PathExpression.Link.class::isInstance)
                ? hops.stream()
                        .map(hop -> ((PathExpression.Link) hop).predicate())
                        .collect(Collectors.toCollection(LinkedHashSet::new))
                : Set.of();
    }

    private static Stream<PathExpression> hops(PathExpression expression) {
        List<PathExpression> parts = parts(expression);
        return parts.isEmpty() ? Stream.of(expression) : parts.stream().flatMap(PathShapes::hops);
    }

    private static List<PathExpression> parts(PathExpression expression) {
        if (expression instanceof PathExpression.Sequence sequence) {
            return sequence.steps();
        } else if (expression instanceof PathExpression.Alternative alternative) {
            return alternative.choices();
        } else if (expression instanceof PathExpression.Repeat repeat) {
            return List.of(repeat.path());
        } else if (expression instanceof PathExpression.Inverse inverse) {
            return List.of(inverse.path());
        }
        return expression instanceof PathExpression.Conditioned part ? List.of(part.path()) : List.of();
    }

    static boolean mayBeEmpty(PathExpression expression) {
        if (expression instanceof PathExpression.Sequence sequence) {
            return sequence.steps().stream().allMatch(PathShapes::mayBeEmpty);
        }
        return (expression instanceof PathExpression.Repeat repeat && repeat.min() == 0)
                || parts(expression).stream().anyMatch(PathShapes::mayBeEmpty);
    }

    /** Puts Cypher's range around the labels, and so under their condition. */
    static PathExpression ranged(PathExpression expression, Pattern.Range range) {
        if (expression instanceof PathExpression.Conditioned part) {
            return new PathExpression.Conditioned(ranged(part.path(), range), part.condition(), part.span());
        }
        int unbounded = PathExpression.Repeat.UNBOUNDED;
        return new PathExpression.Repeat(expression, (int) Math.min(range.least(), unbounded), (int)
                Math.min(range.most().orElse(unbounded), unbounded));
    }

    /** The same with each hop in either direction. */
    static PathExpression undirected(PathExpression expression) {
        List<PathExpression> parts =
                parts(expression).stream().map(PathShapes::undirected).toList();
        if (expression instanceof PathExpression.Sequence) {
            return new PathExpression.Sequence(parts);
        } else if (expression instanceof PathExpression.Alternative) {
            return new PathExpression.Alternative(parts);
        } else if (expression instanceof PathExpression.Repeat repeat) {
            return new PathExpression.Repeat(parts.get(0), repeat.min(), repeat.max());
        } else if (expression instanceof PathExpression.Conditioned part) {
            return new PathExpression.Conditioned(parts.get(0), part.condition(), part.span());
        }
        return new PathExpression.Alternative(List.of(expression, new PathExpression.Inverse(expression)));
    }

    static boolean readsDistance(PathCondition condition) {
        if (condition instanceof PathCondition.And and) {
            return and.operands().stream().anyMatch(PathShapes::readsDistance);
        } else if (condition instanceof PathCondition.Or or) {
            return or.operands().stream().anyMatch(PathShapes::readsDistance);
        } else if (condition instanceof PathCondition.Not not) {
            return readsDistance(not.operand());
        }
        return (condition instanceof PathCondition.Is is
                        ? is.measure()
                        : ((PathCondition.Comparison) condition).measure())
                == PathCondition.Measure.DISTANCE;
    }

    /**
     * Whether leaving edges out of a path never lowers the test's degree, or if not {@code positive} never raises it.
     */
    static boolean favoursShortcuts(PathTest test, boolean positive) {
        if (test instanceof PathTest.And and) {
            return and.operands().stream().allMatch(operand -> favoursShortcuts(operand, positive));
        } else if (test instanceof PathTest.Or or) {
            return or.operands().stream().allMatch(operand -> favoursShortcuts(operand, positive));
        } else if (test instanceof PathTest.Not not) {
            return favoursShortcuts(not.operand(), !positive);
        }
        PathTest.Is is = (PathTest.Is) test;
        boolean mayRise = (is.measure() == PathCondition.Measure.STRENGTH) == positive;
        return is.measure() == PathCondition.Measure.DISTANCE
                || (mayRise ? !is.term().shape().falls() : !is.term().shape().rises());
    }
}
