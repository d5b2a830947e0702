package org.furql.internal.command;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.console.RequestText;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code furql update}. */
@Command(name = "update", description = "Change a database with SPARQL Update or INSERT GRADED, all or nothing.")
final class UpdateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--loc", required = true, paramLabel = "DIR", description = "The TDB2 database.")
    private Path database = Path.of("");

    @Option(
            names = "--update",
            paramLabel = "FILE|-",
            description = "Read the update from a file, or from standard input.")
    private @Nullable String file;

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Mixin
    private CompactionFlag compaction = new CompactionFlag();

    @Parameters(arity = "0..1", paramLabel = "TEXT", description = "The update.")
    private @Nullable String text;

    UpdateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        RequestText request = RequestText.read("update", file, text, terminal);
        try (Surf surf = terms.open(() -> Surf.open(database), terminal)) {
            surf.update(request.text(), request.name(), terminal::warn);
            compaction.after(database, terminal);
        }
        return 0;
    }
}
