package org.furql.internal.evaluate;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;

/**
 * Keeps variables that were joined before out of a pattern's sight. Nested loops would show them to its filters and
 * its OPTIONALs, which by SPARQL's rules see only what their own group binds.
 */
final class Hiding {
    private final int[] slots;
    private final int[] substituted;
    private final int[] hidden;
    private final int[] outer;
    private final int[] inner;

    Hiding(Set<Var> variables, Scope scope) {
        slots = scope.frame().slots();
        substituted = scope.substituted();
        hidden = scope.frame().slotsOf(variables);
        outer = new int[hidden.length];
        inner = new int[hidden.length];
    }

    /** Runs the step with the variables hidden. */
    boolean around(Step step, double degree) {
        for (int i = 0; i < hidden.length; i++) {
            outer[i] = slots[hidden[i]];
            slots[hidden[i]] = substituted[hidden[i]];
        }
        boolean more = step.accept(degree);
        for (int i = 0; i < hidden.length; i++) {
            slots[hidden[i]] = outer[i];
        }
        return more;
    }

    /** Whether the pattern's current row agrees with what is hidden. */
    boolean agrees() {
        for (int i = 0; i < hidden.length; i++) {
            if (outer[i] != Frame.UNBOUND && slots[hidden[i]] != Frame.UNBOUND && outer[i] != slots[hidden[i]]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the pattern's current row binds a variable that is also bound outside. */
    boolean overlaps() {
        for (int i = 0; i < hidden.length; i++) {
            if (outer[i] != Frame.UNBOUND && slots[hidden[i]] != Frame.UNBOUND) {
                return true;
            }
        }
        return false;
    }

    /** Joins the pattern's current row with what is hidden, and hands it on. */
    boolean rejoin(double degree, Step next) {
        if (!agrees()) {
            return true;
        }
        for (int i = 0; i < hidden.length; i++) {
            inner[i] = slots[hidden[i]];
            slots[hidden[i]] = inner[i] == Frame.UNBOUND ? outer[i] : inner[i];
        }
        boolean more = next.accept(degree);
        for (int i = 0; i < hidden.length; i++) {
            slots[hidden[i]] = inner[i];
        }
        return more;
    }
}
