package org.furql.internal.spark.cluster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** Gives Spark, which pulls, the items of a source that pushes. It holds no more than one step's. */
public final class Pump<T> implements Iterator<T> {
    private final Deque<T> ready = new ArrayDeque<>();
    private final BooleanSupplier step;
    private boolean more = true;

    /** The source is given where to put its items. Each call of its result puts some, and tells if it can go on. */
    public Pump(Function<Consumer<T>, BooleanSupplier> source) {
        step = source.apply(ready::add);
    }

    @Override
    public boolean hasNext() {
        while (ready.isEmpty() && more) {
            more = step.getAsBoolean();
        }
        return !ready.isEmpty();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }
}
