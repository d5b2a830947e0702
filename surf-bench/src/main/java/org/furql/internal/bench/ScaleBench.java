package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.furql.Answer;
import org.furql.Surf;
import org.furql.SurfQuery;
import org.furql.internal.engine.Engine;
import org.furql.internal.engine.Routing;
import org.furql.internal.store.Store;

/** Listing 4 on one core and on two, and on ten times the data. Each is timed in a Java process with 1 GB of heap. */
record ScaleBench(Stopwatch stopwatch, PrintStream out) {

    /** The child process: the database, and the milliseconds for which to time it. */
    public static void main(String[] arguments) {
        try (Surf surf = Surf.open(Path.of(arguments[0]))) {
            long triples = indexedTriples(surf);
            SurfQuery query = surf.query(Workload.LISTING_4.furql());
            double cold = Stopwatch.once(query::select).millis();
            Stopwatch.Timed<List<Answer>> warm =
                    new Stopwatch(Duration.ofMillis(Long.parseLong(arguments[1]))).warm(query::select);
            System.out.println(triples + " " + warm.result().size() + " "
                    + warm.result().hashCode() + " " + cold + " " + warm.millis());
        }
    }

    private static long indexedTriples(Surf surf) {
        Engine engine = new Engine(Store.over(surf.dataset().asDatasetGraph()));
        BelowApi.evaluate(engine, Workload.LISTING_4, Routing.Way.INDEX);
        if (engine.index().triples() == 0) {
            throw new IllegalStateException("the index does not fit in the heap");
        }
        return engine.index().triples();
    }

    /** What a child process reports. The checksum is that of the answers in their order. */
    private record Run(double triples, double answers, double checksum, double coldMillis, double millis) {}

    /** The databases must be closed. */
    void run(List<Path> databases) throws IOException, InterruptedException {
        out.println("| Triples | Answers | Cold, ms | One core, ms | Two cores, ms | One / two |");
        out.println("|--:|--:|--:|--:|--:|--:|");
        for (Path database : databases) {
            Run one = time(database, 1);
            Run two = time(database, 2);
            if (one.checksum() != two.checksum()) {
                throw new IllegalStateException(database + ": the answers differ between one core and two");
            }
            out.printf(
                    Locale.ROOT,
                    "| %,.0f | %,.0f | %,.0f | %,.1f | %,.1f | %.2f |%n",
                    two.triples(),
                    two.answers(),
                    two.coldMillis(),
                    one.millis(),
                    two.millis(),
                    one.millis() / two.millis());
        }
    }

    /** The child has this process's switches. On one core Java would choose another collector, so both name one. */
    private Run time(Path database, int cores) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:+") && !option.endsWith("GC"))
                .forEach(command::add);
        command.addAll(List.of(
                "-Xmx1g",
                "-XX:+UseG1GC",
                "-XX:ActiveProcessorCount=" + cores,
                "-cp",
                System.getProperty("java.class.path"),
                ScaleBench.class.getName(),
                database.toString(),
                Long.toString(stopwatch.allowance().toMillis())));
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = child.inputReader().lines().toList();
        if (child.waitFor() != 0) {
            throw new IllegalStateException("the query failed on " + database + ":\n" + String.join("\n", lines));
        }
        double[] values = Stream.of(lines.get(lines.size() - 1).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Run(values[0], values[1], values[2], values[3], values[4]);
    }
}
