package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.furql.internal.store.write.Fingerprint;

/** Times the load of a new database, each in a Java process of its own with 1 GB of heap, start-up included. */
record LoadBench(WeightedGraph graph, Path work, PrintStream out) {
    /** What a database holds: its triples, and a checksum that blank nodes' labels do not enter. */
    private record Content(long triples, long checksum) {}

    private record Run(double seconds, Content content) {}

    /** The child process: loads the file that is named second into the directory that is named first. */
    public static void main(String[] arguments) {
        Surf.loadInto(Path.of(arguments[0]), new ImportOptions(), List.of(Path.of(arguments[1])));
    }

    void run() throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(Files.createDirectories(work), "load");
        try {
            Path database = folder.resolve("db");
            Path triples = graph.asNTriples(folder);
            out.println("| Load | Seconds | Ratio | Triples |\n|---|--:|---|--:|");
            Run jena = time(database, triples, "tdb2.tdbloader", "--loc");
            print("tdb2.tdbloader, N-Triples", jena, jena, "tdbloader");
            Run ours = time(database, triples, LoadBench.class.getName());
            print("SURF, N-Triples", ours, jena, "tdbloader");
            print("SURF, CSV", time(database, graph.asCsv(folder), LoadBench.class.getName()), ours, "our N-Triples");
            print(
                    "SURF, GraphML",
                    time(database, graph.asGraphMl(folder), LoadBench.class.getName()),
                    ours,
                    "our N-Triples");
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private void print(String name, Run run, Run baseline, String baselineName) {
        if (!run.content().equals(baseline.content())) {
            throw new IllegalStateException(
                    name + " gave " + run.content() + ", and " + baselineName + " " + baseline.content());
        }
        out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.2f × %s | %,d |%n",
                name,
                run.seconds(),
                run.seconds() / baseline.seconds(),
                baselineName,
                run.content().triples());
    }

    private static Run time(Path database, Path file, String... program) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-cp",
                System.getProperty("java.class.path")));
        Collections.addAll(command, program);
        Collections.addAll(command, database.toString(), file.toString());
        Path log = file.resolveSibling("log");
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IllegalStateException(program[0] + " failed on " + file + ":\n" + Files.readString(log));
        }
        Content content = content(database);
        FileUtils.deleteDirectory(database.toFile());
        return new Run(seconds, content);
    }

    private static Content content(Path database) {
        DatasetGraph dataset = DatabaseMgr.connectDatasetGraph(database.toString());
        try {
            return dataset.calculateRead(() -> content(dataset.find()));
        } finally {
            TDBInternal.expel(dataset);
        }
    }

    /** TDB2 gives a subject's triples together. Their sum is squared, so that it matters which subject has which. */
    private static Content content(Iterator<Quad> quads) {
        long triples = 0;
        long checksum = 0;
        long ofSubject = 0;
        Node subject = Node.ANY;
        while (quads.hasNext()) {
            Quad quad = quads.next();
            if (!quad.getSubject().equals(subject)) {
                checksum += ofSubject * ofSubject;
                subject = quad.getSubject();
                ofSubject = subject.isBlank() ? 0 : Fingerprint.of(subject).low();
            }
            ofSubject += Fingerprint.of(quad.getPredicate(), byValue(quad.getObject()))
                    .low();
            triples++;
        }
        return new Content(triples, checksum + ofSubject * ofSubject);
    }

    /** GraphML has no decimals. */
    private static Node byValue(Node term) {
        return term.isLiteral() && term.getLiteralValue() instanceof Number number
                ? NodeValue.makeDouble(number.doubleValue()).asNode()
                : term;
    }
}
