package org.furql.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.furql.Surf;
import org.furql.internal.console.Terminal;
import org.furql.internal.shell.Entries;
import org.furql.internal.shell.Keyboard;
import org.furql.internal.shell.Piped;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code furql shell}. */
@Command(name = "shell", description = "Run queries one after another, with editing, history and a warm index.")
final class ShellCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Consumer<Throwable> reporter;

    @Mixin
    private QueryOptions options = new QueryOptions();

    ShellCommand(Terminal terminal, Consumer<Throwable> reporter) {
        this.terminal = terminal;
        this.reporter = reporter;
    }

    @Override
    public Integer call() throws IOException {
        try (Surf surf = options.open(terminal)) {
            Shell shell = new Shell(surf, options, terminal, reporter);
            Optional<Entries> keyboard =
                    terminal.isWatched() ? Keyboard.open(history(), shell::names) : Optional.empty();
            try (Entries entries = keyboard.orElseGet(() -> new Piped(terminal.in()))) {
                return shell.run(entries) || entries.isInteractive() ? 0 : 1;
            }
        }
    }

    /** By the XDG Base Directory Specification. */
    private static Path history() {
        String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
        return (state.isEmpty() ? Path.of(System.getProperty("user.home"), ".local", "state") : Path.of(state))
                .resolve("furql/history");
    }
}
