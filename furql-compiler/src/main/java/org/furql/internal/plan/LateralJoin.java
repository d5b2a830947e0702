package org.furql.internal.plan;

import java.util.function.UnaryOperator;

/** LATERAL: the right side runs for each row of the left, whose variables act as constants in it. */
public record LateralJoin(Plan left, Plan right) implements Plan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Plan mapChildren(UnaryOperator<Plan> change) {
        return new LateralJoin(change.apply(left), change.apply(right));
    }
}
