package org.furql.internal.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times whole commands on a small file, in turns: ours, and the {@code sparql} script of Jena's own release. */
@Command(name = "start", description = "Times the whole of furql query on a small file against Jena's sparql command.")
final class StartBench implements Callable<Integer> {
    private static final String DATA = "data/albums.ttl";
    private static final String PREFIXES = """
            PREFIX : <http://example.org/music/>
            PREFIX fz: <urn:furql:ns:>
            PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
            """;

    private static final String CRISP = PREFIXES + "SELECT ?album ?year { ?album :date ?year }";

    /** What {@code data/most-albums.furql} asks, by Zadeh's interpretation. */
    private static final String MOST_ALBUMS = PREFIXES + """
            SELECT ?band (IF(?share > 0.9, 1, (?share - 0.3) / 0.6) AS ?degree) {
              { SELECT ?band (SUM(IF(?a < ?b, ?a, ?b)) / SUM(?b) AS ?share) {
                  ?band :recommends ?album . ?album :date ?year ; :rating ?stars FILTER (?year > 2018)
                  OPTIONAL { ?r rdf:reifies <<( ?band :recommends ?album )>> ; fz:degree ?d }
                  BIND (COALESCE(?d, 1) AS ?edge)
                  BIND ((?year - 2018) / 5 AS ?recent)
                  BIND (IF(?recent < ?edge, ?recent, ?edge) AS ?b)
                  BIND (IF(?stars < 2, 0, (?stars - 2) / 3) AS ?a)
                } GROUP BY ?band }
              FILTER (?share > 0.3)
            } ORDER BY DESC(?degree)""";

    @Option(names = "--runs", description = "How often each command is timed.")
    private int runs = 21;

    @Option(names = "--furql", description = "The command to time, such as an installed one.")
    private Path furql = Path.of(".", "furql");

    @Option(names = "--jena", description = "The folder in which Jena's release is unpacked, by Maven if it is absent.")
    private Path downloads = Path.of("surf-bench", "target");

    /** The time, and each answer's first column with its second, which is a number. */
    private record Run(double millis, Map<String, Double> answers) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path sparql = new JenaRelease(downloads).command("sparql");
        System.out.println("| Query | Answers | furql, ms | sparql, ms | Ratio |\n|---|--:|--:|--:|--:|");
        compare("The same plain SPARQL", CRISP, sparql, CRISP);
        compare(
                "The README's, and SPARQL by hand",
                Files.readString(Path.of("data/most-albums.furql")),
                sparql,
                MOST_ALBUMS);
        return 0;
    }

    /** The first turn is not timed: it builds, and fills the caches. */
    private void compare(String name, String ourQuery, Path sparql, String theirQuery)
            throws IOException, InterruptedException {
        double[] ours = new double[runs + 1];
        double[] theirs = new double[runs + 1];
        int answers = 0;
        for (int turn = 0; turn <= runs; turn++) {
            Run our = time(furql.toString(), "query", "--data", DATA, "--results", "csv", ourQuery);
            Run their = time(sparql.toString(), "--data", DATA, "--results", "csv", theirQuery);
            check(our.answers(), their.answers());
            ours[turn] = our.millis();
            theirs[turn] = their.millis();
            answers = our.answers().size();
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.0f | %.0f | %.2f |%n",
                name,
                answers,
                median(ours),
                median(theirs),
                median(ours) / median(theirs));
    }

    private static void check(Map<String, Double> ours, Map<String, Double> theirs) {
        boolean same = ours.keySet().equals(theirs.keySet())
                && ours.entrySet().stream()
                        .allMatch(answer ->
                                Math.abs(answer.getValue() - theirs.getOrDefault(answer.getKey(), Double.NaN)) < 1e-9);
        if (!same || ours.isEmpty()) {
            throw new IllegalStateException("the answers differ, or are none: " + ours + " and " + theirs);
        }
    }

    private static double median(double[] turns) {
        double[] timed = Arrays.stream(turns).skip(1).sorted().toArray();
        return (timed[(timed.length - 1) / 2] + timed[timed.length / 2]) / 2;
    }

    private static Run time(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        String csv = output(command);
        return new Run(
                (System.nanoTime() - start) / 1e6,
                csv.lines()
                        .skip(1)
                        .map(row -> row.split(",", -1))
                        .collect(Collectors.toMap(row -> row[0], row -> Double.parseDouble(row[1]))));
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed:\n" + printed);
        }
        return printed;
    }
}
