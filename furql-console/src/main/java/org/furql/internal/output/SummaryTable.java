package org.furql.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.results.ShortNames;
import org.furql.internal.summary.GraphSummary;

/** A summary as a table for people. */
public final class SummaryTable {
    private SummaryTable() {}

    /** With the queries, each stands under its statement. */
    public static void write(GraphSummary summary, boolean withQueries, OutputStream out) throws IOException {
        List<GraphSummary.Line> lines = summary.statements();
        Table table = new Table(List.of("statement", "share", "base", "support", "degree"));
        lines.forEach(line -> table.add(List.of(
                ShortNames.printable(line.text()),
                number("%.2f", line.share()),
                number("%.2f", line.base()),
                number("%,.0f", line.support()),
                number("%.3f", line.degree()))));
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (!lines.isEmpty()) {
            table.write(
                    text,
                    column -> column > 0,
                    row -> withQueries
                            ? lines.get((int) row)
                                    .query()
                                    .lines()
                                    .map(ShortNames::printable)
                                    .collect(Collectors.joining("\n"))
                                    .indent(4)
                            : "",
                    Collections.emptyIterator());
        }
        text.write(summary.remark().orElse(Wording.count(lines.size(), "statement")) + "\n");
        text.flush();
    }

    private static String number(String format, double value) {
        return String.format(Locale.ROOT, format, value);
    }
}
