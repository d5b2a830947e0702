package org.furql.internal.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.jena.riot.system.StreamRDFLib;
import org.furql.Answer;
import org.furql.Surf;

/**
 * Listing 4 and a path query on two Spark executors of 1 GB, at two sizes, beside one machine. It runs the command
 * {@code furql-spark} on the cluster that {@code surf-spark/cluster} starts.
 */
record SparkBench(Path work, PrintStream out) {
    private static final String LOAD = "Load N-Triples, save Parquet";
    private static final Map<String, String> QUERIES = new TreeMap<>(Map.of(
            "Listing 4",
            Workload.LISTING_4.furql(),
            "`:friend+`",
            Workload.PREFIXES + "SELECT ?art { :artist0 :friend+ ?art }"));
    private static final Pattern TIME = Pattern.compile("Time: ([\\d.]+) sec; ([\\d,]+) bytes shuffled");

    /** A graph, and the closed database that holds it. */
    record Size(MusicGraph graph, Path database) {}

    private record Cost(double seconds, double bytes) {}

    void run(Size small, Size large) throws IOException, InterruptedException {
        Process cluster = new ProcessBuilder("surf-spark/cluster")
                .redirectError(Redirect.INHERIT)
                .start();
        try {
            String master = Objects.requireNonNull(cluster.inputReader().readLine(), "the cluster has not started");
            out.println("| Step | Artists | Answers | Spark, s | Shuffled, MB | One machine cold, s | Warm, s |");
            out.println("|---|--:|--:|--:|--:|--:|--:|");
            Map<String, Cost> first = measure(small, master);
            Map<String, Cost> second = measure(large, master);
            out.println("\n| Step | Growth in time | In shuffled bytes |\n|---|--:|--:|");
            first.forEach((step, before) -> {
                Cost after = Objects.requireNonNull(second.get(step));
                out.printf(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f |%n",
                        step,
                        after.seconds() / before.seconds(),
                        after.bytes() / before.bytes());
            });
        } finally {
            cluster.destroy();
            cluster.waitFor();
        }
    }

    private Map<String, Cost> measure(Size size, String master) throws IOException, InterruptedException {
        Path folder = work.resolve("spark").toAbsolutePath();
        FileUtils.deleteDirectory(folder.toFile());
        Path triples = Files.createDirectories(folder).resolve("music.nt");
        Path table = folder.resolve("table");
        Path printed = folder.resolve("answers.csv");
        try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(triples))) {
            size.graph().write(StreamRDFLib.writer(file));
        }
        Map<String, Cost> costs = new LinkedHashMap<>();
        Cost load = spark(master, printed, "save", "--data=" + triples, "--out=" + table);
        costs.put(LOAD, load);
        out.printf(
                Locale.ROOT,
                "| %s | %,d | | %.1f | %,.0f | | |%n",
                LOAD,
                size.graph().artists(),
                load.seconds(),
                load.bytes() / 1e6);
        System.err.printf(
                Locale.ROOT,
                "N-Triples: %,d bytes. Parquet: %,d bytes.%n",
                Files.size(triples),
                FileUtils.sizeOfDirectory(table.toFile()));
        for (Map.Entry<String, String> query : QUERIES.entrySet()) {
            Cost cost = spark(
                    master, printed, "query", "--data=" + table, "--results=csv", "--repeat=1,1", query.getValue());
            costs.put(query.getKey(), cost);
            try (Surf surf = Surf.open(size.database())) {
                Stopwatch.Timed<List<Answer>> cold = Stopwatch.once(() -> surf.select(query.getValue()));
                requireSame(cold.result(), printed, query.getKey());
                out.printf(
                        Locale.ROOT,
                        "| %s | %,d | %,d | %.1f | %,.0f | %.1f | %.2f |%n",
                        query.getKey(),
                        size.graph().artists(),
                        cold.result().size(),
                        cost.seconds(),
                        cost.bytes() / 1e6,
                        cold.millis() / 1000,
                        new Stopwatch(Duration.ofSeconds(3))
                                        .warm(() -> surf.select(query.getValue()))
                                        .millis()
                                / 1000);
            }
        }
        FileUtils.deleteDirectory(folder.toFile());
        return costs;
    }

    private static Cost spark(String master, Path printed, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("surf-spark/furql-spark"));
        Collections.addAll(command, arguments);
        Collections.addAll(command, "--time", "--master=" + master, "--conf=spark.executor.memory=1g");
        // The clock starts once both executors are there.
        Collections.addAll(command, "--conf=spark.cores.max=2", "--conf=spark.scheduler.minRegisteredResourcesRatio=1");
        ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(printed.toFile());
        builder.environment().put("JVM_ARGS", "-Xmx1g");
        Process driver = builder.start();
        String told = driver.errorReader().lines().collect(Collectors.joining("\n"));
        Matcher time = TIME.matcher(told);
        if (driver.waitFor() != 0 || !time.find()) {
            throw new IllegalStateException("furql-spark has failed:\n" + told);
        }
        return new Cost(
                Double.parseDouble(time.group(1)),
                Double.parseDouble(time.group(2).replace(",", "")));
    }

    private static void requireSame(List<Answer> expected, Path printed, String query) throws IOException {
        Map<String, Double> degrees = Files.readAllLines(printed).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .collect(Collectors.toMap(row -> row[0], row -> Double.valueOf(row[1])));
        if (degrees.size() != expected.size()
                || expected.stream()
                        .anyMatch(answer -> Math.abs(
                                        answer.degree() - degrees.getOrDefault(String.valueOf(answer.get("art")), -1.0))
                                > 1e-9)) {
            throw new IllegalStateException(query + ": Spark's answers differ from those of one machine");
        }
    }
}
