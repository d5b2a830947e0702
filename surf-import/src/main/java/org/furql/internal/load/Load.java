package org.furql.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.propertygraph.RdfMapping;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Store;
import org.furql.internal.store.column.ColumnDataset;
import org.furql.internal.store.write.BulkLoad;
import org.furql.internal.store.write.Changes;
import org.furql.internal.store.write.DegreeCounts;
import org.furql.internal.store.write.FuzzyWriter;

/** Loads files into a store, all or nothing. */
public final class Load {
    private Load() {}

    /**
     * Loads files, folders and archives.
     *
     * @throws DataError at the first fault, with the store as it was
     */
    public static LoadCounts run(Store store, List<Path> paths, LoadSettings settings) {
        try {
            return run(paths, settings, write -> Changes.atomically(store, write));
        } catch (OutOfMemoryError full) {
            if (!(store.dataset() instanceof ColumnDataset)) {
                throw full;
            }
            throw new DataError(
                    "the data does not fit into Java's heap of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB\n"
                            + "Put it into a database with 'furql load --loc DIR FILE…', or raise Java's -Xmx;"
                            + " the command takes that from JVM_ARGS.",
                    full);
        }
    }

    /** As {@link #run(Store, List, LoadSettings)}, into a database that is made, in bulk, if it is absent. */
    public static LoadCounts run(Path database, List<Path> paths, LoadSettings settings) {
        if (settings.mode() == LoadSettings.Mode.DELETE) {
            try (Store store = Store.open(database)) {
                return run(store, paths, settings);
            }
        }
        return run(paths, settings, write -> BulkLoad.atomically(database, settings.progress(), write));
    }

    /** As {@link #run(Store, List, LoadSettings)}, for files that the caller has found. */
    public static LoadCounts ofInputs(Store store, List<Input> files, LoadSettings settings) {
        return Changes.atomically(store, changes -> ofInputs(changes, files, settings));
    }

    /** The same as part of a write that the caller has begun. */
    public static LoadCounts ofInputs(Changes changes, List<Input> files, LoadSettings settings) {
        return write(changes, settings, files, files.stream().findFirst().map(Input::name));
    }

    private static LoadCounts run(
            List<Path> paths, LoadSettings settings, Function<Function<Changes, LoadCounts>, LoadCounts> atomically) {
        try (Inputs inputs = new Inputs(settings.encoding())) {
            paths.forEach(inputs::add);
            return atomically.apply(changes -> write(
                    changes,
                    settings,
                    inputs.files(),
                    paths.stream().findFirst().map(Path::toString)));
        }
    }

    private static LoadCounts write(Changes changes, LoadSettings settings, List<Input> files, Optional<String> first) {
        LoadPass pass = new LoadPass(changes, settings, changes.prefixes());
        FuzzyWriter writer = pass.writer();
        if (settings.mode() == LoadSettings.Mode.DELETE) {
            List<String> warnings = new RemoveListed(changes, writer, settings).run(files, first);
            writer.finish(settings.progress());
            return new LoadCounts(0, changes.deletions(), writer.degreeCounts(), 0, 0, 0, warnings);
        } else if (settings.mode() == LoadSettings.Mode.REPLACE && writer.hasEarlierData()) {
            new RemoveListed(changes, writer, settings).run(files, first);
        }
        return add(changes, settings, pass, pass.read(files, first));
    }

    private static LoadCounts add(
            Changes changes, LoadSettings settings, LoadPass pass, List<PropertyGraphReader> propertyGraph) {
        FuzzyWriter writer = pass.writer();
        ImportDispatcher dispatcher = pass.dispatcher();
        pass.fitRanges(propertyGraph);
        SecondValues secondValues = new SecondValues(changes, dispatcher.elementTerms());
        if (settings.mode() == LoadSettings.Mode.ADD && writer.hasEarlierData()) {
            writer.compareWithStored();
            pass.show("Comparing", propertyGraph, secondValues::sink);
        }
        RdfMapping mapping = pass.write(propertyGraph);
        Map<String, String> known = changes.prefixes();
        dispatcher.prefixes().forEach((name, iri) -> {
            if (!known.containsKey(name)) {
                changes.addPrefix(name, iri);
            }
        });
        writer.finish(settings.progress());
        if (writer.higherStoredDegrees() > 0) {
            dispatcher.warn("triples whose stored degree stays above the files': " + writer.higherStoredDegrees()
                    + "; to lower it, add --replace");
        }
        if (secondValues.count() > 0) {
            dispatcher.warn("properties of nodes that gain a second value: " + secondValues.count()
                    + "; to keep only the files', add --replace");
        }
        DegreeCounts degrees = writer.degreeCounts();
        return new LoadCounts(
                changes.additions(),
                settings.mode() == LoadSettings.Mode.ADD ? 0 : changes.deletions(),
                degrees,
                mapping.edges(),
                mapping.crispEdges(),
                mapping.undeclaredNodes(),
                new LoadReview(settings, dispatcher.findings())
                        .warnings(changes.additions() == 0, degrees.fuzzyTriples() + degrees.strayDegrees() > 0));
    }
}
