package org.furql;

import org.furql.internal.store.DataError;

/** A file, a degree or a database that cannot be used as it is. A write that ends in this has changed nothing. */
public final class BadDataException extends SurfException {
    private static final long serialVersionUID = 1L;

    BadDataException(DataError error) {
        super(error.getMessage(), error);
    }
}
