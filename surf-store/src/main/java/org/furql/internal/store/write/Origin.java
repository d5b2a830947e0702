package org.furql.internal.store.write;

import org.furql.internal.store.DataError;

/** Where a quad came from, for the errors that show only once its reifier is complete. */
@FunctionalInterface
public interface Origin {
    /** For a quad that comes from no file. */
    Origin UNKNOWN = new Place((line, column, problem) -> new DataError(problem), -1, -1);

    /** An error here. The problem's first line says what is wrong, and any others how to mend it. */
    DataError error(String problem);

    /** Makes the errors that point into one file. */
    @FunctionalInterface
    interface File {
        DataError error(long line, long column, String problem);
    }

    /** A line and a column, counted from 1. */
    record Place(File file, long line, long column) implements Origin {
        @Override
        public DataError error(String problem) {
            return file.error(line, column, problem);
        }
    }
}
