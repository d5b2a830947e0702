package org.furql.internal.evaluate;

import java.util.stream.Collectors;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;

/** A row as it stood, to be looked at again when the evaluation is over and its frame is free. */
record Moment(Scope scope, int[] slots) {
    static Moment of(Scope scope) {
        return new Moment(scope, scope.frame().slots().clone());
    }

    /** Puts the row back, and gives a scope in which its variables are known and no degree is too low. */
    Scope restore() {
        Frame frame = scope.frame();
        System.arraycopy(slots, 0, frame.slots(), 0, slots.length);
        return Scope.root(frame, scope.graph(), new Floor())
                .knowing(frame.variables().stream()
                        .filter(variable -> slots[frame.slot(variable)] != Frame.UNBOUND)
                        .collect(Collectors.toSet()));
    }
}
