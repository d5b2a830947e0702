package org.furql.internal.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import org.furql.internal.parser.source.Span;

/**
 * GRADE BY: each row has the value as its degree, in place of its own. Nothing is joined before it in its selection.
 */
public record GradeBy(Plan input, Value degree, Span span) implements Plan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Plan mapChildren(UnaryOperator<Plan> change) {
        return new GradeBy(change.apply(input), degree, span);
    }

    @Override
    public List<Value> values() {
        return List.of(degree);
    }
}
