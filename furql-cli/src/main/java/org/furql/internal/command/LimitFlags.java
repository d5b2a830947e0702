package org.furql.internal.command;

import java.time.Duration;
import java.util.function.Consumer;
import org.furql.SurfQuery;
import org.furql.internal.console.ResourceFlags;
import org.furql.internal.console.WrongCall;
import org.furql.internal.endpoint.Limits;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a server grants each query of its clients. */
final class LimitFlags {
    @Option(names = "--timeout", paramLabel = "S", description = "The seconds that a query may take (60).")
    private double timeout = Limits.DEFAULT.time().toSeconds();

    @Option(names = "--max-queries", paramLabel = "N", description = "How many queries may run at once (32).")
    private int concurrentQueries = Limits.DEFAULT.concurrentQueries();

    @Option(
            names = "--max-query-size",
            paramLabel = "BYTES",
            description = "How long a query or an update may be (1048576).")
    private int queryBytes = Limits.DEFAULT.queryBytes();

    @Option(names = "--union", description = "Take the union of the named graphs as FURQL's default graph.")
    private boolean union;

    @Mixin
    private ResourceFlags resources = new ResourceFlags();

    Limits limits(boolean allowsService) {
        if (!(timeout > 0 && timeout < 1e9) || concurrentQueries < 1 || queryBytes < 1) {
            throw new WrongCall("--timeout, --max-queries and --max-query-size each take a number above 0");
        }
        resources.check();
        return new Limits(
                queryBytes, Duration.ofMillis((long) Math.ceil(timeout * 1000)), concurrentQueries, allowsService);
    }

    /** The options of every query on the source. */
    Consumer<SurfQuery> options(Source source) {
        return query -> {
            resources.applyTo(query);
            source.applyTo(query);
            if (union) {
                query.unionDefaultGraph(true);
            }
        };
    }
}
