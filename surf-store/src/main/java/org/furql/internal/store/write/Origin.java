package org.furql.internal.store.write;

import org.furql.internal.store.DataError;

/** Where a quad came from, for the errors that show only once its reifier is complete. */
@FunctionalInterface
public interface Origin {
    /** For a quad that comes from no file. */
    Origin UNKNOWN = DataError::new;

    /** An error here. The problem's first line says what is wrong, and any others how to mend it. */
    DataError error(String problem);
}
