package org.furql.internal.evaluate;

import java.util.function.Supplier;
import org.furql.internal.row.Step;
import org.furql.internal.why.Captions;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** The evidence for the current row. While it is off, there is none, and steps are as they would be without it. */
public final class Trace {
    private final boolean on;
    private final Captions captions;
    private Evidence current = Evidence.NONE;

    public Trace(boolean on, Captions captions) {
        this.on = on;
        this.captions = captions;
    }

    boolean isOn() {
        return on;
    }

    Captions captions() {
        return captions;
    }

    Evidence current() {
        return current;
    }

    /** Gives the evidence that there was, which the caller is to put back. */
    Evidence swap(Evidence other) {
        Evidence before = current;
        if (on) {
            current = other;
        }
        return before;
    }

    /** Calls the step with more evidence. */
    boolean with(Evidence more, double degree, Step next) {
        if (!on) {
            return next.accept(degree);
        }
        Evidence before = swap(current.and(more::parts));
        boolean wanted = next.accept(degree);
        swap(before);
        return wanted;
    }

    /** A step that adds evidence for each row, and goes on. */
    Step noting(Supplier<Part.Source> ofRow, Step next) {
        return on ? degree -> with(Evidence.NONE.and(ofRow.get()), degree, next) : next;
    }
}
