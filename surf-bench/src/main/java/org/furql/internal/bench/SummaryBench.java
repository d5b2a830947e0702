package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whole runs of {@code furql summarize} on databases, with 1 GB of heap. */
record SummaryBench(Path furql, Path work, int runs, PrintStream out) {
    void run(List<PropertyGraph> graphs) throws IOException, InterruptedException {
        out.println("| Graph | Statements | Seconds | Peak memory, MB |");
        out.println("|---|--:|--:|--:|");
        for (PropertyGraph graph : graphs) {
            Path database = PropertyTables.database(graph, work);
            Path output = database.resolveSibling("statements.tsv");
            List<String> command = List.of(
                    "env", "JVM_ARGS=-Xmx1g", furql.toString(), "summarize", database.toString(), "--results", "tsv");
            // The first run may have to build the command.
            WholeProcess.run(output, command);
            List<WholeProcess> timed = new ArrayList<>();
            for (int run = 0; run < runs; run++) {
                timed.add(WholeProcess.run(output, command));
            }
            WholeProcess usual = WholeProcess.of(timed);
            out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f | %,d |%n",
                    graph.name(),
                    Files.readAllLines(output).size() - 1,
                    usual.seconds(),
                    usual.megabytes());
        }
    }
}
