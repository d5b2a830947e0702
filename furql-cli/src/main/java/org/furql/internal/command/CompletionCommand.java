package org.furql.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.furql.internal.console.Program;
import org.furql.internal.console.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code furql completion}. */
@Command(name = "completion", description = "Print the script that completes this command in Bash and Zsh.")
final class CompletionCommand implements Callable<Integer>, Program.AboutAllCommands {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec spec;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        CommandSpec furql = requireNonNull(spec).root();
        terminal.print(AutoComplete.bash(furql.name(), furql.commandLine()));
        return 0;
    }
}
