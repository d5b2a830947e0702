package org.furql;

import java.util.function.Supplier;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.store.DataError;

/** The border at which internal errors become the API's exceptions. */
final class Failures {
    private Failures() {}

    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (QueryError e) {
            throw new BadQueryException(e);
        } catch (DataError e) {
            throw new BadDataException(e);
        }
    }
}
