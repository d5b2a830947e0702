package org.furql.internal.bench;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.furql.internal.propertygraph.Naming;

/** Times whole processes from CSV files to Listing 4's answers, ours and DuckDB's in turns. */
final class FilesBench {
    private static final String QUERY = Workload.LISTING_4.furql().replace(MusicGraph.NAMESPACE, Naming.DEFAULT_BASE);

    private final String furql;
    private final String duckdb;
    private final Path tables;
    private final Path work;
    private final int runs;
    private final PrintStream out;

    /** One contestant's turn. */
    private interface Turn {
        WholeProcess run() throws IOException, InterruptedException;
    }

    /** The work folder is empty. */
    FilesBench(Path furql, String duckdb, Path tables, Path work, int runs, PrintStream out) {
        this.furql = furql.toString();
        this.duckdb = duckdb;
        this.tables = tables;
        this.work = work;
        this.runs = runs;
        this.out = out;
    }

    /** The exports are timed on request, and the other syntaxes if there is a {@code riot} to stand beside them. */
    void run(boolean exports, Optional<Path> riot) throws IOException, InterruptedException {
        String database = work.resolve("surf").toString();
        String theirs = work.resolve("music.duckdb").toString();
        out.println("| Whole process | SURF, s | MB | The other, s | MB | Ratio |\n|---|--:|--:|--:|--:|--:|");
        Turn fromDatabase = () -> ours("query", "--loc", database, "--results", "csv", QUERY);
        compare(
                "From the files to the answer, against DuckDB",
                () -> ours("query", "--data", tables.toString(), "--results", "csv", QUERY),
                () -> theirs(":memory:", "-c", DuckDbSql.fromFiles(tables)));
        checkAnswers();
        compare(
                "Loading a database, against DuckDB",
                () -> {
                    FileUtils.deleteDirectory(Path.of(database).toFile());
                    return ours("load", "--loc", database, tables.toString());
                },
                () -> {
                    Files.deleteIfExists(Path.of(theirs));
                    return theirs(theirs, "-c", DuckDbSql.load(tables));
                });
        compare(
                "From the database to the answer, against DuckDB",
                fromDatabase,
                () -> theirs("-readonly", theirs, "-c", DuckDbSql.fromDatabase()));
        checkAnswers();
        if (exports) {
            for (String format : List.of("graphml", "csv")) {
                compare(
                        "Export as " + format + ", against N-Triples",
                        () -> ours("export", "--loc", database, "--format", format),
                        () -> ours("export", "--loc", database, "--format", "nt"));
            }
        }
        if (riot.isPresent()) {
            otherSyntaxes(database, riot.get().toString());
        }
        afterUpdate(database, fromDatabase);
    }

    /** Jena reads no GraphML, so it has the Turtle there. */
    private void otherSyntaxes(String database, String riot) throws IOException, InterruptedException {

        for (String format : List.of("nt", "ttl", "graphml")) {
            String file = work.resolve("music." + format).toString();
            String theirs = file.replaceFirst("graphml$", "ttl");
            ours("export", "--loc", database, "--out", file);
            compare(
                    "From %s of %,d MB to the answer, against riot --sink"
                            .formatted(format, Files.size(Path.of(file)) / 1_000_000),
                    () -> ours("query", "--data", file, "--results", "csv", QUERY),
                    () -> WholeProcess.run(work.resolve("riot.txt"), List.of(riot, "--sink", theirs)));
            checkAnswers();
        }
    }

    /** The other side is a copy of the database that has had no update. */
    private void afterUpdate(String database, Turn query) throws IOException, InterruptedException {
        String untouched = work.resolve("untouched").toString();
        ours("load", "--loc", untouched, tables.toString());
        int[] album = {0};
        compare(
                "The first query after a one-triple update, against one without",
                () -> {
                    String edge = "node:a1 :recommends node:b" + album[0]++;
                    ours("update", "--loc", database, "INSERT DATA { " + edge + " {| fz:degree 0.5 |} }");
                    return query.run();
                },
                () -> ours("query", "--loc", untouched, "--results", "csv", QUERY));
    }

    /** The first turn is not timed: it builds, and fills the caches. */
    private void compare(String name, Turn ours, Turn other) throws IOException, InterruptedException {
        List<WholeProcess> first = new ArrayList<>();
        List<WholeProcess> second = new ArrayList<>();
        for (int turn = 0; turn <= runs; turn++) {
            first.add(ours.run());
            second.add(other.run());
        }
        WholeProcess one = WholeProcess.of(first.subList(1, first.size()));
        WholeProcess two = WholeProcess.of(second.subList(1, second.size()));
        out.printf(
                Locale.ROOT,
                "| %s | %.2f | %,d | %.2f | %,d | %.1f |%n",
                name,
                one.seconds(),
                one.megabytes(),
                two.seconds(),
                two.megabytes(),
                one.seconds() / two.seconds());
    }

    private WholeProcess ours(String... arguments) throws IOException, InterruptedException {
        return WholeProcess.run(
                work.resolve("ours.txt"),
                Stream.concat(Stream.of(furql), Stream.of(arguments)).toList());
    }

    private WholeProcess theirs(String... arguments) throws IOException, InterruptedException {
        return WholeProcess.run(
                work.resolve("theirs.txt"),
                Stream.concat(Stream.of(duckdb, "-csv"), Stream.of(arguments)).toList());
    }

    private void checkAnswers() throws IOException {
        Map<String, Double> ours = answers("ours.txt");
        Map<String, Double> theirs = answers("theirs.txt");
        boolean same = ours.keySet().equals(theirs.keySet())
                && ours.entrySet().stream()
                        .allMatch(answer ->
                                Math.abs(answer.getValue() - theirs.getOrDefault(answer.getKey(), Double.NaN)) < 1e-9);
        if (!same || ours.isEmpty()) {
            throw new IllegalStateException("the answers in " + work + " differ, or are none");
        }
    }

    private Map<String, Double> answers(String file) throws IOException {
        return Files.readAllLines(work.resolve(file)).stream()
                .skip(1)
                .map(row -> row.substring(row.lastIndexOf('/') + 1).split(",", -1))
                .collect(Collectors.toMap(row -> row[0], row -> Double.parseDouble(row[1])));
    }
}
