package org.furql.internal.evaluate;

import java.util.function.BiFunction;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;

/** The degree of a pattern's best match for the current row. Each match raises the floor for the rest. */
final class BestMatch {
    private final Scope scope;
    private final Step pattern;
    private double best;

    /** The scope is one that substitutes. */
    BestMatch(Scope scope, BiFunction<Scope, Step, Step> pattern) {
        this.scope = scope;
        this.pattern = pattern.apply(scope, degree -> {
            best = Degrees.or(best, degree);
            scope.floor().set(Math.nextUp(best));
            return best < 1;
        });
    }

    /** 0 where there is no match. */
    double degree() {
        int[] slots = scope.frame().slots();
        System.arraycopy(slots, 0, scope.substituted(), 0, slots.length);
        best = 0;
        scope.floor().set(Degrees.TOLERANCE);
        pattern.accept(1);
        return best;
    }
}
