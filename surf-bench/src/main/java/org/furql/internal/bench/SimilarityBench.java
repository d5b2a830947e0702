package org.furql.internal.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.furql.Answer;
import org.furql.Surf;
import org.furql.SurfQuery;

/**
 * One name against many, and the ten that are most alike. DuckDB's {@code jaccard} compares sets of letters, not of
 * trigrams, so only the best answer can be compared: both must find the name that was misspelt.
 */
record SimilarityBench(int names, long seed, Path work, Stopwatch stopwatch, PrintStream out) {
    private static final String WANTED = "Quixley Vojtzbach";
    private static final String MISSPELT = "Quixley Vojtzbacch";
    private static final List<String> SYLLABLES =
            List.of("al an ber cra da el fen gor han is jo ka lin mar ne ol pe ri son ta ul vin wil za".split(" ", -1));

    void run() throws IOException, SQLException {
        Path file = write();
        try (Surf surf = Surf.inMemory();
                Connection duckDb = DriverManager.getConnection("jdbc:duckdb:");
                java.sql.Statement sql = duckDb.createStatement()) {
            surf.load(file);
            sql.execute(
                    "CREATE TABLE people AS FROM read_csv('" + file.toString().replace("'", "''") + "')");
            Stopwatch.Timed<String> theirs = stopwatch.warm(() -> best(sql));
            SurfQuery query =
                    surf.query("DEFINEASC close AS (0, 1) SELECT ?name { ?p :name ?name FILTER (fz:similarity(?name, '"
                            + MISSPELT + "') IS close) } LIMIT 10");
            Stopwatch.Timed<List<Answer>> ours = stopwatch.warm(query::select);
            String found = requireNonNull(ours.result().get(0).get("name")).getLiteralLexicalForm();
            if (!found.equals(WANTED) || !theirs.result().equals(WANTED)) {
                throw new IllegalStateException("SURF found " + found + ", and DuckDB " + theirs.result());
            }
            out.println("| Names | DuckDB, ms | SURF, ms | SURF / DuckDB |");
            out.println("|--:|--:|--:|--:|");
            out.printf(
                    Locale.ROOT,
                    "| %,d | %,.1f | %,.1f | %.2f |%n",
                    names,
                    theirs.millis(),
                    ours.millis(),
                    ours.millis() / theirs.millis());
        } finally {
            Files.delete(file);
        }
    }

    private static String best(java.sql.Statement sql) {
        try (java.sql.ResultSet result = sql.executeQuery(
                "SELECT name, jaccard(name, '" + MISSPELT + "') AS degree FROM people ORDER BY degree DESC LIMIT 10")) {
            return result.next() ? result.getString(1) : "";
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private Path write() throws IOException {
        Path file = Files.createDirectories(work).resolve("people.csv");
        SplittableRandom random = new SplittableRandom(seed);
        try (Writer lines = Files.newBufferedWriter(file)) {
            lines.write("id,name\n");
            for (int i = 0; i < names; i++) {
                lines.write(i + "," + (i == names / 2 ? WANTED : word(random) + " " + word(random)) + "\n");
            }
        }
        return file;
    }

    private static String word(SplittableRandom random) {
        String word = random.ints(2 + random.nextInt(3), 0, SYLLABLES.size())
                .mapToObj(SYLLABLES::get)
                .collect(Collectors.joining());
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
