package org.furql;

import org.jspecify.annotations.Nullable;

/** Something that SURF could not do. The message is complete, and written for the person who asked. */
public class SurfException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SurfException(@Nullable String message, Throwable cause) {
        super(message, cause);
    }
}
