package org.furql.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import org.furql.internal.console.WrongCall;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.server.Server;
import org.furql.internal.server.Settings;
import org.furql.internal.server.Settings.Writing;
import org.furql.internal.server.UploadLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql serve}. */
@Command(name = "serve", description = "Answer queries over HTTP, by the SPARQL protocol.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private LimitFlags granted = new LimitFlags();

    @Mixin
    private Source source = new Source();

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Option(names = "--port", paramLabel = "N", description = "Listen on this port (3030); 0 takes any free one.")
    private int port = 3030;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Listen on this address (127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--name", paramLabel = "NAME", description = "The dataset's name in its routes (ds).")
    private String name = "ds";

    @Option(names = "--update", description = "Let clients write.")
    private boolean update;

    @Option(
            names = "--passwd",
            paramLabel = "FILE",
            description = "Ask for a password on every route. The file has lines 'user: password'.")
    private @Nullable Path passwords;

    @Option(
            names = "--max-upload-size",
            paramLabel = "BYTES",
            description = "How large the body of a write may be (no limit).")
    private long uploadBytes = Long.MAX_VALUE;

    @Option(names = "--allow-service", description = "Let SERVICE call other endpoints from this machine.")
    private boolean allowsService;

    @Option(names = "--allow-load", description = "Let LOAD read any file or URL that the server can.")
    private boolean allowsLoad;

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "On loopback, also answer to this name, as a proxy passes it on. Repeatable.")
    private Set<String> hostNames = new HashSet<>();

    @Option(
            names = "--allow-origin",
            paramLabel = "ORIGIN",
            description = "Let the pages of this origin read, such as https://example.org. Repeatable.")
    private Set<String> origins = new HashSet<>();

    @Option(names = "--log-requests", description = "Write a line for each request to standard error.")
    private boolean logsRequests;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = settings();
        Limits limits = granted.limits(allowsService);
        try (Surf surf = terms.open(() -> source.openOrEmpty(terminal), terminal);
                Server server = Server.start(new ServedDataset(surf, limits, granted.options(source)), settings)) {
            terminal.tell("FURQL and FUDGE at " + server.url().resolve(settings.name() + "/furql")
                    + (settings.writing() == Writing.NOTHING ? ", read-only." : ", with updates.")
                    + (source.isGiven() ? "" : " The dataset is empty, and lasts only in memory.")
                    + " Ctrl-C stops the server.");
            terminal.print(server.url() + "\n");
            terminal.out().flush();
            server.await();
        }
        return 0;
    }

    private Settings settings() {
        if (allowsLoad && !update) {
            throw new WrongCall("--allow-load goes with --update");
        }
        if (update && source.isRemote()) {
            throw new WrongCall("--update needs --data or --loc; another store is only queried");
        }
        try {
            boolean writable = update || (!source.isGiven() && Settings.isLoopback(host));
            Writing writing = allowsLoad ? Writing.UPDATES_AND_LOAD : writable ? Writing.UPDATES : Writing.NOTHING;
            return new Settings(
                    host,
                    port,
                    name.replaceFirst("^/", ""),
                    writing,
                    Optional.ofNullable(passwords),
                    hostNames,
                    new UploadLimits(uploadBytes, UploadLimits.DEFAULT.pause()),
                    origins,
                    logsRequests ? Optional.of(terminal::tell) : Optional.empty());
        } catch (IllegalArgumentException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }
}
