package org.furql.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furql.ImportOptions;
import org.furql.Surf;

/** Loads each case's data once per storage. */
final class Databases implements AutoCloseable {
    enum Storage {
        MEMORY,
        TDB2
    }

    private record Key(Case.Source source, Storage storage) {}

    private final Path folder;
    private final Map<Key, Surf> loaded = new HashMap<>();
    private final List<Surf> opened = new ArrayList<>();

    Databases(Path folder) {
        this.folder = folder;
    }

    Surf with(Case.Source source, Storage storage) {
        return loaded.computeIfAbsent(new Key(source, storage), unused -> {
            Surf surf = storage == Storage.MEMORY
                    ? Surf.inMemory()
                    : Surf.openOrCreate(folder.resolve("db" + opened.size()));
            opened.add(surf);
            surf.load(importOptions(source.options()), source.files());
            return surf;
        });
    }

    private static ImportOptions importOptions(Map<String, String> given) {
        ImportOptions options = new ImportOptions();
        given.forEach((option, value) -> {
            String[] parts = value.split(",");
            switch (option) {
                case "--columns" -> options.columns(parts);
                case "--edge-label" -> options.edgeLabel(value);
                case "--degree-property" -> options.degreeProperty(value);
                case "--degree-range" ->
                    options.degreeRange(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
                default -> throw new IllegalArgumentException("the runner does not know " + option);
            }
        });
        return options;
    }

    @Override
    public void close() {
        opened.forEach(Surf::close);
    }
}
