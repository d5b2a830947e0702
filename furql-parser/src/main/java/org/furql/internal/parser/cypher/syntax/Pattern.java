package org.furql.internal.parser.cypher.syntax;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;

/**
 * A path: relationship i joins the nodes i and i + 1.
 *
 * @param search {@code shortestPath} or {@code allShortestPaths}, or FUDGE's {@code ALL} or {@code TOP}
 * @param top the number after TOP, and else 0
 */
public record Pattern(
        Optional<Name> variable,
        Optional<Name> search,
        int top,
        List<Node> nodes,
        List<Relationship> relationships,
        Span span) {
    /** The properties are a map or a parameter. */
    public record Node(Optional<Name> variable, List<Name> labels, Optional<Expression> properties, Span span) {}

    /**
     * A script's has any one of its types. A query's has an expression in their place, and with a range that is a
     * choice of labels, whose condition is on the whole repetition.
     */
    public record Relationship(
            Optional<Name> variable,
            List<Name> types,
            Optional<PathExpression> expression,
            Direction direction,
            Optional<Range> range,
            Optional<Expression> properties,
            Span span) {}

    /** The bounds of {@code *}, both inclusive. */
    public record Range(long least, OptionalLong most) {}

    /** Where the arrow points. */
    public enum Direction {
        LEFT,
        RIGHT,
        EITHER;

        public static Direction of(boolean leftHead, boolean rightHead) {
            if (leftHead == rightHead) {
                return EITHER;
            }
            return leftHead ? LEFT : RIGHT;
        }
    }
}
