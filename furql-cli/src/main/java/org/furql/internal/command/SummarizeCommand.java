package org.furql.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.jena.query.QueryExecution;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.console.Terminal;
import org.furql.internal.console.TermsFlag;
import org.furql.internal.console.TimeoutFlag;
import org.furql.internal.console.WrongCall;
import org.furql.internal.engine.Prepared;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.output.SummaryTable;
import org.furql.internal.results.SummaryRows;
import org.furql.internal.summary.GraphSummary;
import org.furql.internal.summary.SummaryOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code furql summarize}. */
@Command(name = "summarize", description = "Find the true 'most ... are ...' statements of the data, with no query.")
final class SummarizeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private Source source = new Source();

    @Mixin
    private TermsFlag terms = new TermsFlag();

    @Option(names = "--class", paramLabel = "C", description = "Keep the statements on this class.")
    private @Nullable String type;

    @Option(names = "--about", paramLabel = "P", description = "Keep the statements that mention this predicate.")
    private @Nullable String about;

    @Option(names = "--limit", paramLabel = "N", description = "The most statements to list (20).")
    private int limit = SummaryOptions.DEFAULT.limit();

    @Option(names = "--min-support", paramLabel = "N", description = "The least support of a statement (10).")
    private double minSupport = SummaryOptions.DEFAULT.minSupport();

    @Option(names = "--union", description = "Summarize the union of the named graphs.")
    private boolean union;

    @Option(
            names = "--results",
            paramLabel = "F",
            description = "text (the default), csv, sparql-csv, tsv, json, jsonl or xml.")
    private String results = "text";

    @Option(names = "--why", description = "Show each statement's query under it. The other formats always have it.")
    private boolean why;

    @Mixin
    private TimeoutFlag timeout = new TimeoutFlag();

    @Parameters(paramLabel = "SOURCE", description = "A database, or files: short for --loc or --data.")
    private List<Path> paths = new ArrayList<>();

    SummarizeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ResultFormat format = ResultFormat.named(results)
                .filter(ResultFormat::holdsTables)
                .orElseThrow(() -> new WrongCall("--results takes one of "
                        + ResultFormat.names(ResultFormat::holdsTables) + ", and not '" + results + "'"));
        timeout.check();
        if (limit < 1 || !(minSupport >= 0)) {
            throw new WrongCall("--limit and --min-support each take a number above 0");
        } else if (source.isRemote()) {
            throw new WrongCall("a summary reads the whole graph, so it needs --data or --loc");
        }
        paths.forEach(source::add);
        GraphSummary summary = summary();
        if (format == ResultFormat.TEXT) {
            SummaryTable.write(summary, why, terminal.out());
        } else {
            format.write(SummaryRows.of(summary), Map.of(), terminal.out());
            summary.remark().ifPresent(terminal::tell);
        }
        return 0;
    }

    private GraphSummary summary() {
        try (Surf surf = terms.open(() -> source.open(terminal), terminal);
                ProgressLine bar = new ProgressLine(terminal)) {
            SurfQuery context =
                    surf.query(Prepared.NO_QUESTION).unionDefaultGraph(union).onWarning(terminal::warn);
            source.applyTo(context);
            timeout.limit().ifPresent(context::timeout);
            try (QueryExecution execution = context.build()) {
                return Prepared.of(execution)
                        .summarize(new SummaryOptions(
                                Optional.ofNullable(type),
                                Optional.ofNullable(about),
                                limit,
                                minSupport,
                                bar::advanced));
            }
        }
    }
}
