package org.furql.internal.evaluate;

import java.util.function.BiFunction;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Evidence;

/** The degree of a pattern's best match for the current row. Each match raises the floor for the rest. */
final class BestMatch implements Members.Judge {
    private final Scope scope;
    private final Step pattern;
    private final Trace trace;
    private Evidence evidence = Evidence.NONE;
    private double best;

    /** The scope is one that substitutes. */
    BestMatch(Scope scope, Trace trace, BiFunction<Scope, Step, Step> pattern) {
        this.trace = trace;
        this.scope = scope;
        this.pattern = pattern.apply(scope, degree -> {
            if (degree > best) {
                best = degree;
                evidence = trace.current();
            }
            scope.floor().set(Math.nextUp(best));
            return best < 1;
        });
    }

    /** 0 where there is no match. */
    @Override
    public double degree() {
        int[] slots = scope.frame().slots();
        System.arraycopy(slots, 0, scope.substituted(), 0, slots.length);
        best = 0;
        scope.floor().set(Degrees.TOLERANCE);
        Evidence outer = trace.swap(Evidence.NONE);
        pattern.accept(1);
        trace.swap(outer);
        return best;
    }

    @Override
    public Evidence evidence() {
        return best > 0 ? evidence : Evidence.NONE;
    }
}
