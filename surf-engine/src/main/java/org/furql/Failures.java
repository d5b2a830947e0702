package org.furql;

import java.util.Iterator;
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

    /** The same for items that are read from a file as they are asked for. */
    static <T> Iterator<T> translating(Iterator<T> items) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return translating(items::hasNext);
            }

            @Override
            public T next() {
                return translating(items::next);
            }
        };
    }
}
