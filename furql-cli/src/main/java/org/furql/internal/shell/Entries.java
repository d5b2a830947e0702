package org.furql.internal.shell;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** Where the shell's entries come from. */
public interface Entries extends Closeable {
    /** The next one, or nothing at the end. */
    Optional<Entry> next() throws IOException;

    /** What Ctrl-C does while no entry is being read. */
    void onInterrupt(Runnable action);

    boolean isInteractive();
}
