package org.furql.internal.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.input.Passes;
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
        return run(paths, settings, write -> BulkLoad.atomically(database, settings.progress(), write));
    }

    private static LoadCounts run(
            List<Path> paths, LoadSettings settings, Function<Function<Changes, LoadCounts>, LoadCounts> atomically) {
        try (Inputs inputs = new Inputs(settings.encoding())) {
            paths.forEach(inputs::add);
            return atomically.apply(changes -> read(changes, settings, inputs.files(), paths));
        }
    }

    private static LoadCounts read(Changes changes, LoadSettings settings, List<Input> files, List<Path> paths) {
        changes.expectMany();
        NamedDegrees degrees = new NamedDegrees(settings.degrees());
        FuzzyWriter writer = new FuzzyWriter(changes, degrees);
        Map<String, String> known = changes.prefixes();
        ImportDispatcher dispatcher =
                new ImportDispatcher(settings, known, degrees, writer.degreeCounts(), writer::add);
        Passes passes = new Passes(settings.progress());
        List<Boolean> graphs = passes.over("Reading", files, dispatcher::read);
        if (!graphs.contains(true) && !paths.isEmpty()) {
            throw new DataError(paths.get(0) + ": no file here holds a graph");
        }
        List<PropertyGraphReader> propertyGraph =
                dispatcher.propertyGraph(dispatcher.tables().files(), passes, changes.room());
        RdfMapping mapping = new RdfMapping(writer, dispatcher.elementTerms(), changes.room());
        if (!propertyGraph.isEmpty()) {
            dispatcher.declareNaming();
            mapping.write(propertyGraph, passes);
        }
        dispatcher.prefixes().forEach((name, iri) -> {
            if (!known.containsKey(name)) {
                changes.addPrefix(name, iri);
            }
        });
        writer.finish(settings.progress());
        DegreeCounts degreeCounts = writer.degreeCounts();
        return new LoadCounts(
                changes.additions(),
                degreeCounts,
                mapping.edges(),
                mapping.crispEdges(),
                mapping.undeclaredNodes(),
                new LoadReview(settings, dispatcher.findings())
                        .warnings(
                                changes.additions() == 0,
                                degreeCounts.fuzzyTriples() + degreeCounts.strayDegrees() > 0));
    }
}
