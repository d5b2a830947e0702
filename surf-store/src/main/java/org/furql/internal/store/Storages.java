package org.furql.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The numbered folders of a TDB2 database, of which the last is in use. Jena's own search refuses a directory in which
 * a killed process has left a temporary one.
 */
final class Storages {
    private static final String PREFIX = "Data-";

    private Storages() {}

    /** Oldest first. */
    static List<Path> of(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.filter(entry -> isName(entry.getFileName().toString()))
                    .sorted(Comparator.comparingInt(Storages::number))
                    .toList();
        }
    }

    static boolean isName(String name) {
        return name.matches(PREFIX + "\\d+");
    }

    /** The one that a compaction makes. */
    static Path after(Path storage) {
        return storage.resolveSibling(String.format(Locale.ROOT, "%s%04d", PREFIX, number(storage) + 1));
    }

    private static int number(Path storage) {
        return Integer.parseInt(storage.getFileName().toString().substring(PREFIX.length()));
    }
}
