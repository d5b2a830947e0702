package org.furql.internal.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.console.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code furql compact}. */
@Command(name = "compact", description = "Free the disk space that a database's earlier states take.")
final class CompactCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--loc", required = true, paramLabel = "DIR", description = "The TDB2 database.")
    private Path database = Path.of("");

    CompactCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Surf surf = Surf.open(database)) {
            surf.compact();
        }
        terminal.tell("Compacted " + database + ".");
        return 0;
    }
}
