package org.furql.internal.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import org.furql.ImportOptions;
import org.furql.LoadReport;
import org.furql.Surf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code furql load}. */
@Command(name = "load", description = "Load files into a database, all or nothing.")
final class LoadCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--loc",
            required = true,
            paramLabel = "DIR",
            description = "The TDB2 database; made if it is absent.")
    private Path database = Path.of("");

    @Option(names = "--graph", paramLabel = "IRI", description = "Load into this named graph, not the default one.")
    private @Nullable String graph;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "RDF files, edge lists, folders, archives.")
    private List<Path> files = new ArrayList<>();

    LoadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ImportOptions options = importing.options();
        ImportFlags.apply("--graph", graph, options::graph);
        boolean existed = Files.exists(database);
        boolean wasEmpty = !existed || (Files.isDirectory(database) && FileUtils.isEmptyDirectory(database.toFile()));
        try (Surf surf = Surf.openOrCreate(database)) {
            try {
                LoadReport report = surf.load(options, files);
                report.warnings().forEach(terminal::warn);
                terminal.tell("Loaded " + report + ".");
                return 0;
            } catch (RuntimeException | Error failure) {
                // An empty database that stayed behind would answer queries with nothing, and not with an error.
                if (wasEmpty && surf.info().predicates().isEmpty()) {
                    surf.close();
                    remove(existed);
                }
                throw failure;
            }
        }
    }

    private void remove(boolean keepDirectory) {
        FileUtils.deleteQuietly(database.resolve("Data-0001").toFile());
        FileUtils.deleteQuietly(database.resolve("tdb.lock").toFile());
        if (!keepDirectory) {
            database.toFile().delete();
        }
    }
}
