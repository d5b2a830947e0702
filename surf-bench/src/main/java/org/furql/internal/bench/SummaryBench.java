package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Whole runs of {@code furql summarize} on databases, with 1 GB of heap. */
record SummaryBench(Path furql, Path folder, int runs, PrintStream out) {
    /** The databases must be closed. */
    void run(List<Path> databases) throws IOException, InterruptedException {
        out.println("| Database | Statements | Seconds | Peak memory, MB |");
        out.println("|---|--:|--:|--:|");
        Path output = folder.resolve("statements.tsv");
        for (Path database : databases) {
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
                    database,
                    Files.readAllLines(output).size() - 1,
                    usual.seconds(),
                    usual.megabytes());
        }
    }
}
