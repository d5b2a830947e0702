package org.furql.internal.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times whole processes that read the same edges from each format, and one that replaces some of them in a database.
 */
record FormatsBench(Path furql, Path work, int runs, PrintStream out) {
    /** Each format must give the answer that CSV does. */
    private static final String QUERY = "SELECT ?c { node:1 :link ?b . ?b :link ?c } ORDER BY ?c";

    private record Reading(long bytes, WholeProcess process) {}

    /** The work folder is empty. With {@code tenfold}, each format is also timed on ten times the edges. */
    void read(WeightedGraph graph, List<GraphFile> formats, boolean tenfold)
            throws IOException, InterruptedException, SQLException {
        Map<GraphFile, Reading> once = readings(graph, formats, runs);
        Map<GraphFile, Reading> more =
                tenfold ? readings(new WeightedGraph(10 * graph.edges(), graph.seed()), formats, 1) : Map.of();
        Reading csv = requireNonNull(once.get(GraphFile.CSV));
        out.println("| Format | MB | Seconds | To CSV | For each byte | Peak MB | Ten times: time | memory"
                + " |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        once.forEach((format, reading) -> {
            WholeProcess one = reading.process();
            double ratio = one.seconds() / csv.process().seconds();
            out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.2f | %.2f | %.2f | %,d | %s |%n",
                    format,
                    reading.bytes() / 1e6,
                    one.seconds(),
                    ratio,
                    ratio * (double) csv.bytes() / (double) reading.bytes(),
                    one.megabytes(),
                    Optional.ofNullable(more.get(format))
                            .map(Reading::process)
                            .map(ten -> String.format(
                                    Locale.ROOT,
                                    "%.1f | %.1f",
                                    ten.seconds() / one.seconds(),
                                    (double) ten.megabytes() / (double) one.megabytes()))
                            .orElse(" | "));
        });
    }

    private Map<GraphFile, Reading> readings(WeightedGraph graph, List<GraphFile> formats, int times)
            throws IOException, InterruptedException, SQLException {
        Map<GraphFile, Reading> readings = new EnumMap<>(GraphFile.class);
        String expected = "";
        for (GraphFile format : Stream.concat(Stream.of(GraphFile.CSV), formats.stream())
                .distinct()
                .toList()) {
            long bytes = format.write(graph, work);
            List<String> command =
                    new ArrayList<>(List.of("query", "--data", format.in(work).toString(), "--results", "csv", QUERY));
            command.addAll(format.hasWeights() ? List.of("--degree-property", "weight") : List.of());
            List<WholeProcess> all = new ArrayList<>();
            for (int run = 0; run < times; run++) {
                all.add(ours(command));
            }
            String answer = Files.readString(work.resolve("ours.txt"));
            expected = format == GraphFile.CSV ? answer : expected;
            if (format.hasWeights()
                    ? !answer.equals(expected)
                    : answer.lines().count() != expected.lines().count()) {
                throw new IllegalStateException(format + " gave other answers than CSV:\n" + answer);
            } else if (format != GraphFile.CSV) {
                Files.delete(format.in(work));
            }
            readings.put(format, new Reading(bytes, WholeProcess.of(all)));
        }
        return readings;
    }

    /** Each run replaces other edges, spread over the whole file, and gives them a degree that no stored edge has. */
    void replace(WeightedGraph graph, int replaced) throws IOException, InterruptedException {
        String database = work.resolve("db").toString();
        ours(List.of("load", "--loc", database, graph.asCsv(work).toString()));
        Path day = work.resolve("day.csv");
        int step = graph.edges() / replaced;
        List<WholeProcess> all = new ArrayList<>();
        Set<String> lowered = new HashSet<>();
        for (int run = 0; run < runs; run++) {
            int offset = run % step;
            List<String> rows = new ArrayList<>();
            graph.forEachEdge((number, source, target, degree) -> {
                if (number % step == offset) {
                    rows.add(source + "," + target + ",0.0005");
                }
            });
            lowered.addAll(rows);
            Files.writeString(day, "source,target,fdegree\n" + String.join("\n", rows));
            all.add(ours(List.of("load", "--loc", database, "--replace", "--edge-label", "link", day.toString())));
        }
        WholeProcess query = ours(List.of("query", "--loc", database, "--results", "csv", "SELECT * { ?a :link ?b }"));
        if (Files.readAllLines(work.resolve("ours.txt")).stream()
                        .filter(row -> row.matches(".*,5\\.0[eE]-4"))
                        .count()
                != lowered.size()) {
            throw new IllegalStateException("not all the edges in " + database + " were replaced");
        }
        out.printf(
                Locale.ROOT,
                "%n| Replacing %,d of %,d edges | Seconds |%n|---|--:|%n| Each run | %s |%n| The next query,"
                        + " of all edges | %.2f |%n",
                replaced,
                graph.edges(),
                all.stream()
                        .map(run -> String.format(Locale.ROOT, "%.2f", run.seconds()))
                        .collect(Collectors.joining(", ")),
                query.seconds());
    }

    private WholeProcess ours(List<String> arguments) throws IOException, InterruptedException {
        return WholeProcess.run(
                work.resolve("ours.txt"),
                Stream.concat(Stream.of(furql.toString()), arguments.stream()).toList());
    }
}
