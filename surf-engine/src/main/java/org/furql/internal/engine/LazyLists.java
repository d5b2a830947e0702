package org.furql.internal.engine;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** Lists that make their items on demand, so that a large result is a few arrays and not millions of objects. */
public final class LazyLists {
    private LazyLists() {}

    public static <T> List<T> list(int size, IntFunction<T> item) {
        final class View extends AbstractList<T> implements RandomAccess {
            @Override
            public T get(int index) {
                return item.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        }
        return new View();
    }
}
