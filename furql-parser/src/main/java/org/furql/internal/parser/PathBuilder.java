package org.furql.internal.parser;

import java.util.List;
import org.furql.internal.parser.syntax.PathExpression;

/** Makes property paths. */
final class PathBuilder {
    private PathBuilder() {}

    static PathExpression alternative(List<PathExpression> choices) {
        return choices.size() == 1 ? choices.get(0) : new PathExpression.Alternative(List.copyOf(choices));
    }

    static PathExpression sequence(List<PathExpression> steps) {
        return steps.size() == 1 ? steps.get(0) : new PathExpression.Sequence(List.copyOf(steps));
    }

    static PathExpression repeat(PathExpression path, Token modifier) {
        int min = modifier.image.equals("+") ? 1 : 0;
        int max = modifier.image.equals("?") ? 1 : PathExpression.Repeat.UNBOUNDED;
        return new PathExpression.Repeat(path, min, max);
    }
}
