package org.furql.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.ResourceFlags;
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
    private ResourceFlags resources = new ResourceFlags();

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

    @Option(names = "--union", description = "Take the union of the named graphs as FURQL's default graph.")
    private boolean union;

    @Option(names = "--update", description = "Let clients write.")
    private boolean update;

    @Option(
            names = "--passwd",
            paramLabel = "FILE",
            description = "Ask for a password on every route. The file has lines 'user: password'.")
    private @Nullable Path passwords;

    @Option(names = "--timeout", paramLabel = "S", description = "The seconds that a query may take (60).")
    private double timeout = Limits.DEFAULT.time().toSeconds();

    @Option(names = "--max-queries", paramLabel = "N", description = "How many queries may run at once (32).")
    private int concurrentQueries = Limits.DEFAULT.concurrentQueries();

    @Option(
            names = "--max-query-size",
            paramLabel = "BYTES",
            description = "How long a query or an update may be (1048576).")
    private int queryBytes = Limits.DEFAULT.queryBytes();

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

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = settings();
        Limits limits = limits();
        resources.check();
        try (Surf surf = terms.open(() -> source.open(terminal), terminal);
                Server server = Server.start(new ServedDataset(surf, limits, this::configure), settings)) {
            terminal.tell("FURQL and FUDGE at " + server.url().resolve(settings.name() + "/furql")
                    + (update ? ", with updates." : ", read-only.") + " Ctrl-C stops the server.");
            terminal.print(server.url() + "\n");
            terminal.out().flush();
            server.await();
        }
        return 0;
    }

    private void configure(SurfQuery query) {
        resources.applyTo(query);
        source.applyTo(query);
        if (union) {
            query.unionDefaultGraph(true);
        }
    }

    private Settings settings() {
        if (allowsLoad && !update) {
            throw new WrongCall("--allow-load goes with --update");
        }
        if (update && source.isRemote()) {
            throw new WrongCall("--update needs --data or --loc; another store is only queried");
        }
        Writing writing = allowsLoad ? Writing.UPDATES_AND_LOAD : update ? Writing.UPDATES : Writing.NOTHING;
        try {
            return new Settings(
                    host,
                    port,
                    name.replaceFirst("^/", ""),
                    writing,
                    Optional.ofNullable(passwords),
                    hostNames,
                    new UploadLimits(uploadBytes, UploadLimits.DEFAULT.pause()));
        } catch (IllegalArgumentException wrong) {
            throw new WrongCall(String.valueOf(wrong.getMessage()));
        }
    }

    private Limits limits() {
        if (!(timeout > 0 && timeout < 1e9) || concurrentQueries < 1 || queryBytes < 1) {
            throw new WrongCall("--timeout, --max-queries and --max-query-size each take a number above 0");
        }
        return new Limits(
                queryBytes, Duration.ofMillis((long) Math.ceil(timeout * 1000)), concurrentQueries, allowsService);
    }
}
