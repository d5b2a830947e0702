package org.furql.internal.evaluate;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** MINUS: lowers a row to 1 less the degree of the best match that shares a variable with it and agrees with it. */
final class MinusStep implements Step {
    private final Scope scope;
    private final Floor rightFloor;
    private final int[] passed;
    private final Hiding hiding;
    private final boolean anyHidden;
    private final Step right;
    private final Step next;
    private final Trace trace;
    private Evidence against = Evidence.NONE;
    private boolean shares;
    private double best;

    /** The scope is that after the left side. */
    MinusStep(Plan.Minus minus, Scope scope, Steps steps, Trace trace, Step next) {
        this.trace = trace;
        this.scope = scope;
        this.next = next;
        // A variable that every match binds can be passed in. Of any other, only the match can tell if it is shared.
        Set<Var> certain = minus.right().certainOutputs();
        Set<Var> hidden = minus.right().outputs();
        hidden.retainAll(scope.joined());
        passed = scope.frame().slotsOf(hidden.stream().filter(certain::contains).toList());
        hidden.removeAll(certain);
        hiding = new Hiding(hidden, scope);
        anyHidden = !hidden.isEmpty();
        Scope inner = scope.without(hidden).withOwnFloor();
        rightFloor = inner.floor();
        right = steps.of(minus.right(), inner, this::note);
    }

    private boolean note(double degree) {
        if (hiding.agrees() && (shares || hiding.overlaps())) {
            against = degree > best ? trace.current() : against;
            best = Degrees.or(best, degree);
            rightFloor.set(Math.nextUp(best));
        }
        return best < 1;
    }

    @Override
    public boolean accept(double degree) {
        shares = false;
        for (int slot : passed) {
            shares |= scope.frame().slots()[slot] != Frame.UNBOUND;
        }
        best = 0;
        if (shares || anyHidden) {
            rightFloor.set(Degrees.TOLERANCE);
            Evidence outer = trace.swap(Evidence.NONE);
            hiding.around(right, 1);
            trace.swap(outer);
        }
        if (best > 0 && trace.isOn()) {
            Part.Source negated = ExplainConditions.excluded(against, best);
            return trace.with(
                    Evidence.NONE.and(negated),
                    scope.frame().logic().and(degree, Degrees.not(best)),
                    lowered -> scope.floor().pass(lowered, next));
        }
        return scope.floor().pass(scope.frame().logic().and(degree, Degrees.not(best)), next);
    }
}
