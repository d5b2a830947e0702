package org.furql.internal.evaluate;

import org.furql.internal.plan.Plan;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;

/** OPTIONAL: for a row of the left side, each match of the right side, or else the row as it is. */
final class LeftJoinStep implements Step {
    private final Step right;
    private final Step next;
    private double leftDegree;
    private boolean matched;

    /** The scope is that after the left side. */
    LeftJoinStep(Plan.LeftJoin join, Scope scope, Steps steps, Step next) {
        this.next = next;
        // However weak a match is, it keeps the unextended row out, so the right side has a floor of its own.
        Scope inner = scope.withOwnFloor();
        Step filtered = steps.conditions().filter(join.filters(), inner.after(join.right()), degree -> {
            // Two weak sides can come to 0 under some logics, and that is no match.
            matched |= degree >= Degrees.TOLERANCE;
            return scope.floor().pass(degree, next);
        });
        this.right = steps.of(
                join.right(),
                inner,
                degree -> filtered.accept(scope.frame().logic().and(leftDegree, degree)));
    }

    @Override
    public boolean accept(double degree) {
        leftDegree = degree;
        matched = false;
        return right.accept(1) && (matched || next.accept(degree));
    }
}
