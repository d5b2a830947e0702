package org.furql.internal.fudge;

import java.util.List;
import java.util.Locale;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.cypher.syntax.Operands;

/** What an expression says, whatever its place, its spaces and its brackets. */
final class Signature {
    private Signature() {}

    /** Equal for expressions that say the same. One with a pattern equals only itself. */
    static List<Object> of(Expression expression) {
        return List.of(
                expression.getClass(),
                own(expression),
                Operands.of(expression).stream().map(Signature::of).toList());
    }

    private static Object own(Expression expression) {
        if (expression instanceof Expression.Variable variable) {
            return variable.name().text();
        } else if (expression instanceof Expression.Property property) {
            return property.key().text();
        } else if (expression instanceof Expression.Call call) {
            return List.of(call.name().text().toLowerCase(Locale.ROOT), call.distinct());
        } else if (expression instanceof Expression.Parameter parameter) {
            return parameter.name();
        } else if (expression instanceof Expression.Unary unary) {
            return unary.kind();
        } else if (expression instanceof Expression.Binary binary) {
            return binary.operator();
        } else if (expression instanceof Expression.Comparison chain) {
            return chain.links().stream().map(Expression.Link::operator).toList();
        } else if (expression instanceof Expression.Case choice) {
            return choice.subject().isPresent();
        } else if (expression instanceof Expression.Slice slice) {
            return slice.from().isPresent();
        } else if (expression instanceof Expression.HasLabels test) {
            return test.labels().stream().map(Name::text).toList();
        } else if (expression instanceof Expression.MapOf map) {
            return map.entries().stream().map(entry -> entry.key().text()).toList();
        } else if (expression instanceof Expression.Is is) {
            return List.of(is.negated(), is.hedges(), is.term().text());
        }
        boolean plain = expression instanceof Expression.Index
                || expression instanceof Expression.ListOf
                || expression instanceof Expression.CountAll
                || expression instanceof Expression.Null;
        return plain
                ? ""
                : TranslateExpressions.literal(expression)
                        .map(Object.class::cast)
                        .orElse(expression.span());
    }
}
