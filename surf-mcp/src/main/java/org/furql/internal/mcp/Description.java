package org.furql.internal.mcp;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.jena.query.QueryExecution;
import org.furql.DatasetInfo;
import org.furql.Surf;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Prepared;
import org.furql.internal.example.Example;
import org.furql.internal.example.Examples;
import org.furql.internal.outline.TermShape;
import org.furql.internal.output.InfoReport;
import org.furql.internal.output.InfoTable;
import org.furql.internal.store.Store;

/** What an agent needs to write its first query, in Markdown. */
final class Description {
    private static final int MOST_ROWS = 100;

    private Description() {}

    static String of(ServedDataset served) {
        Surf surf = served.surf();
        String data = served.localData()
                .map(dataset -> Store.over(dataset).read(() -> {
                    DatasetInfo info = surf.info();
                    List<InfoTable> tables = new InfoReport(info, surf.profile(), surf.prefixes())
                            .tables().stream()
                                    .map(table -> table.first(MOST_ROWS))
                                    .toList();
                    return "# The data\n\n" + InfoReport.text(tables).indent(4) + examples(Examples.of(surf, info));
                }))
                .orElseGet(() -> "# The data\n\nIt is in another store, and is not scanned.\n"
                        + examples(Examples.ofUnknownData()));
        try (QueryExecution any = served.query(Prepared.NO_QUESTION).build()) {
            String terms = String.join(", ", TermShape.names(Prepared.of(any).compiled()));
            return data + "\n" + AgentServer.resource("guide.md") + "\nThese words need no declaration here: " + terms
                    + ".\n";
        }
    }

    private static String examples(List<Example> examples) {
        return examples.stream()
                .map(example -> "\n## " + example.title() + "\n\n```"
                        + example.language().toLowerCase(Locale.ROOT) + "\n" + example.text() + "\n```\n")
                .collect(Collectors.joining("", "\n# Examples that run on this data\n", ""));
    }
}
