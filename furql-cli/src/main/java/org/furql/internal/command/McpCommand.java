package org.furql.internal.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.mcp.AgentServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code furql mcp}. */
@Command(name = "mcp", description = "Serve an agent on standard input and output, by the Model Context Protocol.")
final class McpCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private Source source = new Source();

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Mixin
    private LimitFlags granted = new LimitFlags();

    @Parameters(paramLabel = "SOURCE", description = "A database, or files: short for --loc or --data.")
    private List<Path> paths = new ArrayList<>();

    McpCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Limits limits = granted.limits(false);
        paths.forEach(source::add);
        try (Surf surf = terms.open(() -> source.open(terminal), terminal)) {
            String version = requireNonNull(command).version()[0].split(" ", 3)[1];
            AgentServer.serve(
                    new ServedDataset(surf, limits, granted.options(source)), version, terminal.in(), terminal.out());
        }
        return 0;
    }
}
