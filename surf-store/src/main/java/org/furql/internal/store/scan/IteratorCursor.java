package org.furql.internal.store.scan;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.query.QueryCancelledException;
import org.jspecify.annotations.Nullable;

/** A cursor over Jena's iterators, which checks for cancellation at each step. */
abstract class IteratorCursor<T> implements Cursor {
    private final Iterator<T> triples;
    private final AtomicBoolean cancelled;
    private @Nullable T current;

    IteratorCursor(Iterator<T> triples, AtomicBoolean cancelled) {
        this.triples = triples;
        this.cancelled = cancelled;
    }

    final T current() {
        return requireNonNull(current);
    }

    @Override
    public final boolean next() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
        current = triples.hasNext() ? triples.next() : null;
        return current != null;
    }

    @Override
    public final void close() {
        Iter.close(triples);
    }
}
