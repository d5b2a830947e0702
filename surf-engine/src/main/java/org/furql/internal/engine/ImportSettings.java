package org.furql.internal.engine;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.furql.internal.load.LoadSettings;

/** How SURF's own tools read what an {@code ImportOptions} holds, which the API does not show. */
public final class ImportSettings {
    private static final AtomicReference<Function<Object, LoadSettings>> READER = new AtomicReference<>();

    private ImportSettings() {}

    /** To be called by that class, as it is loaded. */
    public static void readBy(Function<Object, LoadSettings> reader) {
        READER.set(reader);
    }

    public static LoadSettings of(Object importOptions) {
        return requireNonNull(READER.get()).apply(importOptions);
    }
}
