package org.furql.internal.parser.cypher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.Expression.Is.Hedge;
import org.furql.internal.parser.syntax.PathCondition;
import org.furql.internal.parser.syntax.PathExpression;
import org.jspecify.annotations.Nullable;

/** Builds what FUDGE adds to Cypher. */
final class FuzzyBuilder {
    private static final PathExpression ANY = new PathExpression.NegatedSet(List.of(), List.of());

    private final Names names;

    FuzzyBuilder(Names names) {
        this.names = names;
    }

    PathExpression hop(Name label, Token written) {
        return written.image.equals("_") ? ANY : new PathExpression.Link(names.iri(label.text()));
    }

    /** What Cypher's star repeats: any label, or one of some. */
    PathExpression underRange(@Nullable PathExpression expression, Token end) {
        if (expression == null) {
            return ANY;
        }
        List<PathExpression> choices =
                expression instanceof PathExpression.Alternative any ? any.choices() : List.of(expression);
        if (!choices.stream().allMatch(choice -> choice instanceof PathExpression.Link || choice.equals(ANY))) {
            throw new CypherError(
                    end.span(),
                    "it is not clear what this star repeats",
                    "Write (a.b)* or a.(b)*, which include the empty path, or count with + or {n,m}.");
        }
        return expression;
    }

    static PathExpression anyOf(List<PathExpression> choices) {
        return choices.size() == 1 ? choices.get(0) : new PathExpression.Alternative(List.copyOf(choices));
    }

    static PathExpression inTurn(List<PathExpression> steps) {
        return steps.size() == 1 ? steps.get(0) : new PathExpression.Sequence(List.copyOf(steps));
    }

    static PathExpression repeated(PathExpression body, Token sign, Token next) {
        if (next.kind == GrammarConstants.INTEGER || next.image.equals("..")) {
            throw new CypherError(
                    next.span(), "only labels take a range after a star", "Count an expression like this: (a.b){2,4}");
        }
        return new PathExpression.Repeat(
                body, sign.image.equals("+") ? 1 : 0, sign.image.equals("?") ? 1 : PathExpression.Repeat.UNBOUNDED);
    }

    static PathExpression counted(PathExpression body, Token least, @Nullable Token most) {
        int min = count(least);
        int max = most == null ? PathExpression.Repeat.UNBOUNDED : count(most);
        if (max < min) {
            throw new CypherError(least.span(), "the counts are out of order", "Write the smaller first.");
        }
        return new PathExpression.Repeat(body, min, max);
    }

    private static int count(Token number) {
        if (number(number) > PathExpression.Repeat.MAX_COUNT) {
            throw new CypherError(
                    number.span(),
                    "a repetition counts to " + PathExpression.Repeat.MAX_COUNT + " at most",
                    "A condition has no such limit: (a+)|HOPS <= " + number.image);
        }
        return (int) number(number);
    }

    static PathExpression conditioned(PathExpression body, PathCondition condition, Span span) {
        int depth = 0;
        for (PathExpression inner = body; inner instanceof PathExpression.Conditioned outer; inner = outer.path()) {
            if (++depth >= CypherParser.MAX_DEPTH) {
                throw new CypherError(span, "the path has more than " + depth + " conditions", "Join them with AND.");
            }
        }
        return new PathExpression.Conditioned(body, condition, span);
    }

    static boolean isComparison(Token token) {
        return PathCondition.Comparison.OPERATORS.containsKey(token.image);
    }

    static PathCondition comparison(Token measure, Token operator, Token number) {
        return new PathCondition.Comparison(
                measure(measure),
                requireNonNull(PathCondition.Comparison.OPERATORS.get(operator.image)),
                number(number));
    }

    static PathCondition is(Token measure, List<Hedge> hedges, Name term) {
        return new PathCondition.Is(measure(measure), hedges, term.declared());
    }

    static void addHedge(List<Hedge> hedges, Token word) {
        if (hedges.size() == CypherParser.MAX_DEPTH) {
            throw new CypherError(word.span(), "the term has more than " + hedges.size() + " hedges", "");
        }
        hedges.add(Hedge.valueOf(word.image.toUpperCase(Locale.ROOT)));
    }

    static int top(Token count) {
        if (count.kind != GrammarConstants.INTEGER || number(count) < 1 || number(count) > PathExpression.MOST_PATHS) {
            throw new CypherError(
                    count.span(), PathExpression.TOP_RANGE, "Write it like this: MATCH p = TOP 5 (a)-[:knows*]->(b)");
        }
        return (int) number(count);
    }

    static double cut(Token level) {
        if (number(level) > 1) {
            throw new CypherError(level.span(), "a cut is a degree from 0 to 1", "For 80 per cent, write 0.8.");
        }
        return number(level);
    }

    private static PathCondition.Measure measure(Token word) {
        return PathCondition.Measure.named(word.image)
                .orElseThrow(() -> new CypherError(
                        word.span(),
                        "unknown measure " + Wording.quote(word.image),
                        PathCondition.Measure.mendFor(word.image)));
    }

    private static double number(Token number) {
        return number.kind == GrammarConstants.REAL
                ? Double.parseDouble(number.image.replace("_", ""))
                : (double) Literals.integer("", number, number.span()).value();
    }
}
