package org.furql.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.furql.internal.console.LoadFlags;
import org.furql.internal.console.Terminal;
import org.furql.internal.load.Load;
import org.furql.internal.load.LoadCounts;
import org.furql.internal.load.LoadOptions;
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

    @Mixin
    private LoadFlags loading = new LoadFlags();

    @Mixin
    private CompactionFlag compaction = new CompactionFlag();

    @Parameters(arity = "1..*", paramLabel = "FILE|DIR", description = "RDF, property graphs, folders, archives.")
    private List<Path> files = new ArrayList<>();

    LoadCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        LoadOptions options = loading.options();
        LoadCounts counts;
        try (ProgressLine bar = new ProgressLine(terminal)) {
            counts = Load.run(database, files, options.progress(bar::advanced).settings());
        }
        counts.warnings().forEach(terminal::warn);
        terminal.tell(loading.summary(counts));
        compaction.after(database, terminal);
        return 0;
    }
}
