package org.furql.internal.console;

import java.io.IOException;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.SurfQuery;
import org.furql.internal.output.ResultFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How often and how long a query runs, and how its result is printed. */
public final class RunFlags {
    private static final Pattern REPEAT = Pattern.compile("(?:(\\d{1,9}),)?([1-9]\\d{0,8})");

    @Option(
            names = "--results",
            paramLabel = "F",
            description =
                    "text (the default), csv, sparql-csv, tsv, json, jsonl or xml; for a graph also ttl, nt, trig, nq,"
                            + " jsonld, rdfxml.")
    private String results = "text";

    @Mixin
    private TimeoutFlag timeout = new TimeoutFlag();

    @Option(names = "--why", description = "Show under each answer what its degree is made of.")
    private boolean why;

    @Option(
            names = "--why-not",
            paramLabel = "NAME=TERM",
            description = "Tell why the answer with this value in this column is missing. Repeatable.")
    private Map<String, String> missing = new LinkedHashMap<>();

    @Option(names = "--time", description = "Say how long the query took.")
    private boolean timed;

    @Option(
            names = "--repeat",
            paramLabel = "W,N",
            description = "Run W times to warm up and N times more; print the answers once.")
    private String repeat = "0,1";

    /** Refuses the values that no query could use, before any data is read. */
    public void check() {
        ResultFormat format = format();
        runs();
        timeout.check();
        if (wantsReasons() && !format.holdsReasons()) {
            throw new WrongCall((missing.isEmpty() ? "--why" : "--why-not")
                    + " goes with --results text or jsonl, and not with " + format);
        }
    }

    public ResultFormat format() {
        return ResultFormat.named(results)
                .orElseThrow(() -> new WrongCall(
                        "--results takes one of " + ResultFormat.names(any -> true) + ", and not '" + results + "'"));
    }

    public Optional<Duration> timeout() {
        return timeout.limit();
    }

    public boolean isTimed() {
        return timed;
    }

    public boolean repeats() {
        return !repeat.matches("(0+,)?1");
    }

    public boolean wantsReasons() {
        return why || !missing.isEmpty();
    }

    /** What the flags ask of a query on this machine. */
    public FinishedResult evaluate(SurfQuery query) {
        return missing.isEmpty()
                ? FinishedResult.of(query, format(), why)
                : FinishedResult.whyNot(query, missing, format());
    }

    /** Evaluates as often as was asked, and prints the last result. The remark follows the time, if that is told. */
    public void run(Terminal terminal, Supplier<FinishedResult> evaluation, Supplier<String> remark)
            throws IOException {
        int warmUps = Integer.parseInt(Objects.toString(runs().group(1), "0"));
        int measured = Integer.parseInt(runs().group(2));
        DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
        for (int run = -warmUps; run < measured; run++) {
            long start = System.nanoTime();
            FinishedResult result = evaluation.get();
            if (run >= 0) {
                seconds.accept((System.nanoTime() - start) / 1e9);
            }
            if (run == measured - 1) {
                result.write(terminal.out());
            }
        }
        if (timed) {
            terminal.out().flush();
            terminal.tell(time(seconds) + remark.get());
        }
    }

    private static String time(DoubleSummaryStatistics seconds) {
        return seconds.getCount() == 1
                ? String.format(Locale.ROOT, "Time: %.3f sec", seconds.getSum())
                : String.format(
                        Locale.ROOT,
                        "Time: %.3f sec, the mean of %d runs (%.3f to %.3f)",
                        seconds.getAverage(),
                        seconds.getCount(),
                        seconds.getMin(),
                        seconds.getMax());
    }

    private Matcher runs() {
        Matcher runs = REPEAT.matcher(repeat);
        if (!runs.matches()) {
            throw new WrongCall("--repeat takes warm-up runs and measured runs, as in 2,5, and not '" + repeat + "'");
        }
        return runs;
    }
}
