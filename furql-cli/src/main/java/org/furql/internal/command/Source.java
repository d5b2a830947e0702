package org.furql.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.furql.ImportOptions;
import org.furql.LoadReport;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The data that a command reads: files in memory, or a database. */
final class Source {
    @Option(
            names = "--data",
            paramLabel = "FILE|DIR",
            description = "Read this file or folder into memory. Repeatable.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--loc", paramLabel = "DIR", description = "Use this TDB2 database.")
    private @Nullable Path database;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    /** Whether degrees are to be read from a database by other rules than those it was loaded with. */
    boolean rereadsDegrees() {
        return database != null && importing.degrees().isGiven();
    }

    Surf open(Terminal terminal) {
        if (files.isEmpty() == (database == null)) {
            throw new WrongCall("name the data with either --data FILE or --loc DIR");
        }
        ImportOptions options = importing.options();
        if (database != null) {
            if (importing.readsFiles()) {
                throw new WrongCall("options for reading files go with --data, or with 'furql load'");
            }
            return Surf.open(database);
        }
        Surf surf = Surf.inMemory();
        LoadReport report;
        try (LoadBar bar = new LoadBar(terminal)) {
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
        importing.base().ifPresent(query::base);
        if (rereadsDegrees()) {
            importing.degrees().applyTo(query);
        }
    }
}
