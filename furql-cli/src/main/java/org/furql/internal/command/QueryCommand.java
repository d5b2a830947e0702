package org.furql.internal.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.furql.internal.console.RunFlags;
import org.furql.internal.console.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code furql query}. */
@Command(name = "query", description = "Answer a query, best answers first.")
final class QueryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private QueryFlags flags = new QueryFlags();

    @Mixin
    private RunFlags runs = new RunFlags();

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        runs.check();
        flags.with(terminal, query -> {
            runs.timeout().ifPresent(query::timeout);
            runs.run(terminal, () -> runs.evaluate(query), () -> "");
        });
        return 0;
    }
}
