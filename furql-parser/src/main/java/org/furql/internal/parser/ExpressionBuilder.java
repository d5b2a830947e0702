package org.furql.internal.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Pattern;

/** Makes expressions, from the innermost outwards, and refuses those that grow too deep. */
final class ExpressionBuilder {
    private record Built(int start, int depth) {}

    private final SourceText source;

    /** The expressions that no other encloses yet, the latest first. */
    private final Deque<Built> outermost = new ArrayDeque<>();

    ExpressionBuilder(SourceText source) {
        this.source = source;
    }

    Expression or(List<Expression> operands, Span span) {
        return operands.size() == 1 ? operands.get(0) : admit(new Expression.Or(List.copyOf(operands), span));
    }

    Expression and(List<Expression> operands, Span span) {
        return operands.size() == 1 ? operands.get(0) : admit(new Expression.And(List.copyOf(operands), span));
    }

    Expression not(Expression operand, Span span) {
        return admit(new Expression.Not(operand, span));
    }

    Expression not(Expression operand, int times, Span span) {
        Expression negated = operand;
        for (int i = 0; i < times; i++) {
            negated = not(negated, span);
        }
        return negated;
    }

    /** A variable or a constant that ends at the token. */
    static Expression term(Node node, Token last) {
        return node instanceof Var variable
                ? new Expression.Variable(variable, last.span())
                : new Expression.Constant(node, last.span());
    }

    Expression operation(BuiltIn operator, List<Expression> operands, Span span) {
        return admit(new Expression.Call(operator, operands, span));
    }

    /** The operator may be the sign of a number. */
    Expression arithmetic(Token operator, Expression left, Expression right, Span span) {
        BuiltIn function = switch (operator.image.charAt(0)) {
            case '+' -> BuiltIn.ADD;
            case '-' -> BuiltIn.SUBTRACT;
            case '*' -> BuiltIn.MULTIPLY;
            default -> BuiltIn.DIVIDE;
        };
        return operation(function, List.of(left, right), span);
    }

    Expression withoutSign(Token number) {
        return new Expression.Constant(Literals.number(number.image.substring(1)), number.span());
    }

    Expression membership(BuiltIn operator, Expression value, List<Expression> list, Span span) {
        return operation(
                operator, Stream.concat(Stream.of(value), list.stream()).toList(), span);
    }

    Expression is(Expression value, List<Expression.Is.Hedge> hedges, Name term, Span span) {
        if (hedges.size() > FurqlParser.MAX_DEPTH) {
            throw source.error(term.span(), "the term has more than " + FurqlParser.MAX_DEPTH + " hedges", "");
        }
        return admit(new Expression.Is(value, List.copyOf(hedges), term, span));
    }

    Expression exists(Pattern.Group pattern, Span span) {
        return admit(new Expression.Exists(pattern, span));
    }

    Expression statement(
            Name quantifier, List<Expression.Variable> over, Pattern.Group pattern, Optional<Name> using, Span span) {
        return admit(new Expression.Statement(quantifier, List.copyOf(over), pattern, using, span));
    }

    Expression among(Name quantifier, List<Expression> conditions, Optional<Name> using, Span span) {
        return admit(new Expression.Among(quantifier, List.copyOf(conditions), using, span));
    }

    /** Refuses an unknown name before its arguments are read. A word without brackets is left to the grammar. */
    void checkFunction(Token name, Token next) {
        if (next.kind == GrammarConstants.OPEN_ROUND && !Keywords.FUNCTIONS.contains(Keywords.normal(name))) {
            throw source.error(
                    name.span(), "unknown function " + Wording.quote(name.image), FixSuggestions.function(name));
        }
    }

    Expression call(Token name, CallBuilder call, Span span) {
        return admit(call.named(Keywords.normal(name), span));
    }

    Expression call(Node iri, CallBuilder call, Span span) {
        return admit(call.extension(iri, span));
    }

    /** An expression encloses all that was built since its start, also within the pattern of an EXISTS. */
    private Expression admit(Expression expression) {
        int start = expression.span().start();
        int depth = 1;
        while (!outermost.isEmpty() && outermost.getFirst().start() >= start) {
            depth = Math.max(depth, outermost.pop().depth() + 1);
        }
        if (depth > FurqlParser.MAX_DEPTH) {
            throw source.error(
                    expression.span(),
                    "operators nest more than " + FurqlParser.MAX_DEPTH + " deep",
                    "Each operator of a chain such as a + b + c is one level. Split the expression with BIND.");
        }
        outermost.push(new Built(start, depth));
        return expression;
    }
}
