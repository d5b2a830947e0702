package org.furql.internal.parser;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathExpression;
import org.jspecify.annotations.Nullable;

/** Makes property paths and their conditions. */
final class PathBuilder {

    private final SourceText source;
    private final Lexer lexer;

    PathBuilder(SourceText source, Lexer lexer) {
        this.source = source;
        this.lexer = lexer;
    }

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

    /** {@code {min,max}}, or {@code {min,}} where there is no max. */
    PathExpression repeat(PathExpression path, Token min, @Nullable Token max) {
        int fewest = count(min);
        int most = max == null ? PathExpression.Repeat.UNBOUNDED : count(max);
        if (max != null && most < fewest) {
            throw source.error(min.span().to(max.span()), "the counts are out of order", "Write the smaller first.");
        }
        return new PathExpression.Repeat(path, fewest, most);
    }

    private int count(Token number) {
        if (Double.parseDouble(number.image) > PathExpression.Repeat.MAX_COUNT) {
            throw source.error(
                    number.span(),
                    "a repetition counts to " + PathExpression.Repeat.MAX_COUNT + " at most",
                    "A condition has no such limit: (:p+ | HOPS <= " + number.image + ")");
        }
        return Integer.parseInt(number.image);
    }

    /** Whether a condition starts here: past any {@code (}, {@code !} or NOT, a measure and then IS or a comparison. */
    boolean startsCondition(Token first) {
        Token token = first;
        while (token.image.equals("(") || token.image.equals("!") || token.kind == GrammarConstants.NOT) {
            token = lexer.after(token);
        }
        if (token.kind != GrammarConstants.WORD) {
            return false;
        }
        // No predicate is followed by one of these, so a misspelt measure is taken for one, and then named.
        Token next = lexer.after(token);
        return PathCondition.Comparison.OPERATORS.containsKey(next.image) || next.kind == GrammarConstants.IS;
    }

    /** Puts the choices so far under the condition. */
    void condition(List<PathExpression> choices, PathCondition condition, Span span) {
        PathExpression covered = alternative(choices);
        int depth = 0;
        for (PathExpression inner = covered; inner instanceof PathExpression.Conditioned outer; inner = outer.path()) {
            depth++;
        }
        if (depth >= FurqlParser.MAX_DEPTH) {
            throw source.error(
                    span, "the path has more than " + FurqlParser.MAX_DEPTH + " conditions", "Join them with &&.");
        }
        choices.clear();
        choices.add(new PathExpression.Conditioned(covered, condition, span));
    }

    PathCondition.Measure measure(Token word) {
        return PathCondition.Measure.named(word.image)
                .orElseThrow(() -> source.error(
                        word.span(),
                        "unknown measure " + Wording.quote(word.image),
                        PathCondition.Measure.mendFor(word.image)));
    }

    static PathCondition comparison(PathCondition.Measure measure, Token operator, Token number) {
        return new PathCondition.Comparison(
                measure,
                requireNonNull(PathCondition.Comparison.OPERATORS.get(operator.image)),
                Double.parseDouble(number.image));
    }

    PathCondition is(PathCondition.Measure measure, List<Expression.Is.Hedge> hedges, Name term) {
        if (hedges.size() > FurqlParser.MAX_DEPTH) {
            throw source.error(term.span(), "the term has more than " + FurqlParser.MAX_DEPTH + " hedges", "");
        }
        return new PathCondition.Is(measure, List.copyOf(hedges), term);
    }

    static PathCondition negatedIf(boolean negated, PathCondition condition) {
        return negated ? new PathCondition.Not(condition) : condition;
    }

    static PathCondition and(List<PathCondition> operands) {
        return operands.size() == 1 ? operands.get(0) : new PathCondition.And(List.copyOf(operands));
    }

    static PathCondition or(List<PathCondition> operands) {
        return operands.size() == 1 ? operands.get(0) : new PathCondition.Or(List.copyOf(operands));
    }

    OptionalInt top(Token count, OptionalInt earlier) {
        if (earlier.isPresent()) {
            throw source.error(count.span(), "TOP is given twice", "Remove one of them.");
        }
        double wanted = Double.parseDouble(count.image);
        if (wanted < 1 || wanted > PathExpression.MOST_PATHS) {
            throw source.error(
                    count.span(), PathExpression.TOP_RANGE, "TOP 5 gives the five best paths for each pair.");
        }
        return OptionalInt.of((int) wanted);
    }

    CheapestBuilder cheapest() {
        return new CheapestBuilder(source);
    }

    static boolean startsSide(Token first, Token second) {
        return Set.of("LESS", "MORE").contains(Keywords.normal(first))
                && Keywords.normal(second).equals("THAN");
    }

    /** {@code step~term}, where the side is the first word of LESS THAN or MORE THAN. */
    PathExpression compared(PathExpression step, @Nullable Token side, Name term, Span span) {
        return new PathExpression.Compared(
                step,
                side == null ? PathExpression.Side.BOTH : PathExpression.Side.valueOf(Keywords.normal(side)),
                term,
                span);
    }
}
