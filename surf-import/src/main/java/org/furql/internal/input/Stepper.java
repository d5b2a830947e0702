package org.furql.internal.input;

import java.io.Closeable;
import java.io.IOException;

/** A reading that goes on only when it is asked to, one statement or row at a time. */
public interface Stepper extends Closeable {
    /** Hands the next one to its sink, unless it is at the end, and tells which. */
    boolean step() throws IOException;

    /** Reads all that is left, and closes. */
    default void finish() throws IOException {
        try (Stepper rest = this) {
            boolean more = true;
            while (more) {
                more = rest.step();
            }
        }
    }
}
