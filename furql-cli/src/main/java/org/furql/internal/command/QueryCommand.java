package org.furql.internal.command;

import java.io.IOException;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.SurfQuery;
import org.furql.internal.output.ResultFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql query}. */
@Command(name = "query", description = "Answer a query, best answers first.")
final class QueryCommand implements Callable<Integer> {
    private static final Pattern REPEAT = Pattern.compile("(?:(\\d{1,9}),)?([1-9]\\d{0,8})");

    private final Terminal terminal;

    @Mixin
    private QueryFlags flags = new QueryFlags();

    @Option(
            names = "--results",
            paramLabel = "F",
            description = "text (the default), csv, sparql-csv, tsv, json or xml; for a graph also ttl, nt, trig, nq,"
                    + " jsonld, rdfxml.")
    private String results = "text";

    @Option(names = "--timeout", paramLabel = "S", description = "Give up after this many seconds.")
    private @Nullable Double timeout;

    @Option(names = "--why", description = "Show under each answer what its degree is made of.")
    private boolean why;

    @Option(names = "--time", description = "Say how long the query took.")
    private boolean timed;

    @Option(
            names = "--repeat",
            paramLabel = "W,N",
            description = "Run W times to warm up and N times more; print the answers once.")
    private String repeat = "0,1";

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultFormat format = ResultFormat.named(results)
                .orElseThrow(() -> new WrongCall(
                        "--results takes one of " + ResultFormat.names(any -> true) + ", and not '" + results + "'"));
        Matcher runs = REPEAT.matcher(repeat);
        if (!runs.matches()) {
            throw new WrongCall("--repeat takes warm-up runs and measured runs, as in 2,5, and not '" + repeat + "'");
        }
        if (timeout != null && !(timeout > 0 && timeout < 1e9)) {
            throw new WrongCall("--timeout takes a number of seconds above 0");
        }
        if (why && format != ResultFormat.TEXT) {
            throw new WrongCall("--why goes with the text table, and not with --results " + format);
        }
        flags.with(terminal, query -> {
            if (timeout != null) {
                query.timeout(Duration.ofMillis((long) Math.ceil(timeout * 1000)));
            }
            run(query, format, Integer.parseInt(Objects.toString(runs.group(1), "0")), Integer.parseInt(runs.group(2)));
        });
        return 0;
    }

    private void run(SurfQuery query, ResultFormat format, int warmUps, int measured) throws IOException {
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        for (int run = -warmUps; run < measured; run++) {
            long start = System.nanoTime();
            Result result = Result.of(query, format, why);
            if (run >= 0) {
                seconds.accept((System.nanoTime() - start) / 1e9);
            }
            if (run == measured - 1) {
                result.write(terminal.out());
            }
        }
        if (timed) {
            terminal.out().flush();
            terminal.tell(
                    measured == 1
                            ? String.format(Locale.ROOT, "Time: %.3f sec", seconds.getSum())
                            : String.format(
                                    Locale.ROOT,
                                    "Time: %.3f sec, the mean of %d runs (%.3f to %.3f)",
                                    seconds.getAverage(),
                                    measured,
                                    seconds.getMin(),
                                    seconds.getMax()));
        }
    }
}
