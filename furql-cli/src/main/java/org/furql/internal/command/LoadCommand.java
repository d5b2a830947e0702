package org.furql.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.furql.ImportOptions;
import org.furql.LoadReport;
import org.furql.Surf;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.console.Terminal;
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

    @Option(
            names = "--replace",
            description = "First remove the stored edges, values and degrees that the files give anew.")
    private boolean replace;

    @Option(
            names = "--delete",
            description = "Remove the files' edges and triples, and their nodes with all their edges.")
    private boolean delete;

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Mixin
    private CompactionFlag compaction = new CompactionFlag();

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "RDF, property graphs, folders, archives.")
    private List<Path> files = new ArrayList<>();

    LoadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        ImportOptions options = importing.options();
        ImportFlags.apply("--graph", graph, options::graph);
        ImportFlags.apply("--delete", delete, options.replace(replace)::delete);
        LoadReport report;
        try (LoadBar bar = new LoadBar(terminal)) {
            report = Surf.loadInto(database, options.listener(bar), files);
        }
        report.warnings().forEach(terminal::warn);
        long removed = report.removedTriples();
        terminal.tell(
                delete
                        ? String.format(Locale.ROOT, "Deleted %,d %s.", removed, removed == 1 ? "triple" : "triples")
                        : "Loaded " + report + ".");
        compaction.after(database, terminal);
        return 0;
    }
}
