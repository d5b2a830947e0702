package org.furql.internal.parser.cypher;

import java.util.ArrayList;
import java.util.List;
import org.furql.internal.parser.cypher.syntax.Change;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** Builds expressions, and keeps both the parser's recursion and the tree's height within their limits. */
final class ExpressionBuilder {
    private int depth;

    /** No less than the height of anything built so far in the innermost open expression. */
    private int height;

    /** Whether the parser is inside an expression. */
    boolean isOpen() {
        return depth > 0;
    }

    /** Opens an expression. The result is for {@link #leave}. */
    int enter(Span start) {
        int outer = isOpen() ? height : 0;
        descend(start);
        height = 0;
        return outer;
    }

    Expression leave(int outer, Expression expression) {
        depth--;
        height = Math.max(outer, height + 1);
        return expression;
    }

    /** Opens the operand of a prefix, which {@link #prefixed} closes. */
    void descend(Span start) {
        if (++depth > CypherParser.MAX_DEPTH) {
            throw new CypherError(
                    start, "expressions nest more than " + CypherParser.MAX_DEPTH + " deep", "Flatten the statement.");
        }
    }

    Expression prefixed(Expression.Unary.Kind kind, Expression operand, Span start) {
        depth--;
        return taller(new Expression.Unary(kind, operand, start.to(operand.span())));
    }

    /** Counts an expression that is built on others. */
    Expression taller(Expression expression) {
        if (++height > CypherParser.MAX_OPERATORS) {
            throw new CypherError(
                    expression.span(),
                    "this expression has more than " + CypherParser.MAX_OPERATORS + " operators",
                    "Use a list with IN, or split it with WITH.");
        }
        return expression;
    }

    Expression binary(Expression left, Operator operator, Expression right) {
        return taller(new Expression.Binary(left, operator, right, left.span().to(right.span())));
    }

    List<Expression.Link> linked(@Nullable List<Expression.Link> before, Operator operator, Expression operand) {
        List<Expression.Link> links = before == null ? new ArrayList<>(1) : before;
        links.add(new Expression.Link(operator, operand));
        return links;
    }

    Expression comparison(Expression first, @Nullable List<Expression.Link> links) {
        if (links == null) {
            return first;
        }
        return taller(new Expression.Comparison(
                first,
                links,
                first.span().to(links.get(links.size() - 1).operand().span())));
    }

    Change assignment(Expression target, Expression value) {
        return target instanceof Expression.Property property
                ? new Change.SetProperty(property.owner(), property.key(), value)
                : new Change.SetProperties(target, value, true);
    }

    Change labelling(Expression target) {
        if (target instanceof Expression.HasLabels labels) {
            return new Change.SetLabels(labels.node(), labels.labels(), true);
        }
        throw new CypherError(
                target.span(), "this sets nothing", "Write SET n.key = value, SET n += map or SET n:Label.");
    }

    Change removal(Expression target) {
        if (target instanceof Expression.HasLabels labels) {
            return new Change.SetLabels(labels.node(), labels.labels(), false);
        }
        if (target instanceof Expression.Property property) {
            return new Change.SetProperty(property.owner(), property.key(), new Expression.Null(target.span()));
        }
        throw new CypherError(
                target.span(),
                "this is neither a property nor a label",
                "Write REMOVE n.key or REMOVE n:Label. DELETE removes a node.");
    }

    Expression nullTest(Expression operand, boolean negated, Span span) {
        return taller(new Expression.Unary(
                negated ? Expression.Unary.Kind.IS_NOT_NULL : Expression.Unary.Kind.IS_NULL, operand, span));
    }
}
