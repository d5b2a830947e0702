package org.furql.internal.command;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Server;
import org.furql.internal.server.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql serve}. */
@Command(name = "serve", description = "Answer queries over HTTP, by the SPARQL protocol.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Source source = new Source();

    @Option(names = "--port", paramLabel = "N", description = "Listen on this port (3030); 0 takes any free one.")
    private int port = 3030;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Listen on this address (127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--name", paramLabel = "NAME", description = "The dataset's name in its routes (ds).")
    private String name = "ds";

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Surf surf = source.open(terminal);
                Server server = Server.start(
                        new ServedDataset(surf, Limits.DEFAULT, source::applyTo), new Settings(host, port, name))) {
            terminal.print(server.url() + "\n");
            terminal.out().flush();
            server.await();
        }
        return 0;
    }
}
