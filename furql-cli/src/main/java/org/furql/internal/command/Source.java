package org.furql.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.furql.ImportOptions;
import org.furql.LoadReport;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.WrongCall;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The data that a command reads: files in memory, a database, or another store. */
final class Source {
    @Option(
            names = "--data",
            paramLabel = "FILE|DIR",
            description = "Read this file or folder into memory. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--loc", paramLabel = "DIR", description = "Use this TDB2 database.")
    private @Nullable Path database;

    @Mixin
    private EndpointFlags endpoint = new EndpointFlags();

    @Mixin
    private ImportFlags importing = new ImportFlags();

    /** Whether degrees are to be read from a database by other rules than those it was loaded with. */
    boolean rereadsDegrees() {
        return files.isEmpty() && importing.degrees().isGiven();
    }

    boolean isRemote() {
        return endpoint.isGiven();
    }

    /** Takes a database, or else a file or a folder of files. */
    void add(Path path) {
        if (database == null && Files.exists(path.resolve("tdb.lock"))) {
            database = path;
        } else {
            files.add(path);
        }
    }

    boolean isGiven() {
        return !files.isEmpty() || database != null || endpoint.isGiven();
    }

    /** As {@link #open}, but without any source it gives an empty dataset in memory. */
    Surf openOrEmpty(Terminal terminal) {
        return isGiven() || importing.readsFiles() || importing.degrees().isGiven() ? open(terminal) : Surf.inMemory();
    }

    Surf open(Terminal terminal) {
        if (Stream.of(!files.isEmpty(), database != null, endpoint.isGiven())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new WrongCall("name the data with either --data FILE, --loc DIR or --endpoint URL");
        }
        ImportOptions options = importing.options();
        if (files.isEmpty()) {
            if (importing.readsFiles()) {
                throw new WrongCall("options for reading files go with --data, or with 'furql load'");
            }
            return database == null ? endpoint.open(System.getenv()) : Surf.open(database);
        }
        Surf surf = Surf.inMemory();
        LoadReport report;
        try (ProgressLine bar = new ProgressLine(terminal)) {
            report = surf.load(options.listener(bar), files);
        }
        report.warnings().forEach(terminal::warn);
        boolean partlyCrisp = report.crispEdges() > 0 && report.crispEdges() < report.edges();
        if (partlyCrisp || report.assertedTriples() + report.clampedValues() + report.undeclaredNodes() > 0) {
            terminal.tell("Read " + report + ".");
        }
        return surf;
    }

    void applyTo(SurfQuery query) {
        importing.applyNamesTo(query);
        if (rereadsDegrees()) {
            importing.degrees().applyTo(query);
        }
    }
}
