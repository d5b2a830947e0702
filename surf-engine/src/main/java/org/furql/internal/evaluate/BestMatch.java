package org.furql.internal.evaluate;

import java.util.function.BiFunction;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The degree of a pattern's best match for the current row. Each match raises the floor for the rest. Nested loops give
 * runs of rows that agree on all that the pattern reads, and such a run is matched once.
 */
final class BestMatch implements Members.Judge {
    private final Scope scope;
    private final Step pattern;
    private final Trace trace;
    private final Quality quality;
    private Evidence evidence = Evidence.NONE;
    private double best;

    /** The slots that alone decide the degree, if any do. */
    private final int @Nullable [] deciding;

    private boolean matched;

    /** The scope is one that substitutes. */
    BestMatch(Plan plan, Scope scope, Run run, BiFunction<Scope, Step, Step> pattern) {
        this.deciding = readsVariablesOnly(plan) ? scope.frame().slotsOf(Variables.mentioned(plan)) : null;
        this.trace = run.trace();
        this.quality = run.quality();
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
        if (isAsBefore(slots)) {
            return best;
        }
        matched = true;
        System.arraycopy(slots, 0, scope.substituted(), 0, slots.length);
        best = 0;
        scope.floor().set(Degrees.TOLERANCE);
        Evidence outer = trace.swap(Evidence.NONE);
        int[] marks = quality.swap(Quality.IGNORED);
        pattern.accept(1);
        quality.swap(marks);
        trace.swap(outer);
        return best;
    }

    private boolean isAsBefore(int[] slots) {
        if (deciding == null || !matched) {
            return false;
        }
        int[] before = scope.substituted();
        for (int slot : deciding) {
            if (slots[slot] != before[slot]) {
                return false;
            }
        }
        return true;
    }

    private static boolean readsVariablesOnly(Plan plan) {
        if (plan instanceof Plan.Join join) {
            return join.parts().stream().allMatch(BestMatch::readsVariablesOnly);
        }
        return plan instanceof Plan.Path
                || (plan instanceof Plan.Match match
                        && Inputs.of(match.filters()).areVariablesOnly());
    }

    @Override
    public Evidence evidence() {
        return best > 0 ? evidence : Evidence.NONE;
    }
}
