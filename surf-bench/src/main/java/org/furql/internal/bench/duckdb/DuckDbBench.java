package org.furql.internal.bench.duckdb;

import java.io.IOException;
import java.io.PrintStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.furql.Surf;
import org.furql.internal.bench.Stopwatch;

/**
 * Times each question on SURF, on SURF with one thread, and on DuckDB, once their answers have been found to agree.
 * They take turns, so that a change in the machine's speed meets all alike.
 *
 * @param allowance about how long each is timed for
 * @param showsPlans whether to print where SURF spends its time on one thread
 */
public record DuckDbBench(Duration allowance, boolean showsPlans, PrintStream out) {
    private static final int TURNS = 5;

    /** Runs the questions whose names hold the text. */
    public void run(List<QuestionSet> sets, String only) throws IOException, SQLException {
        out.println("| Question | Answers | DuckDB, ms | SURF, ms | DuckDB / SURF | One thread / all |");
        out.println("|---|--:|--:|--:|--:|--:|");
        DoubleSummaryStatistics logarithms = new DoubleSummaryStatistics();
        for (QuestionSet set : sets) {
            List<Question> chosen = set.questions().stream()
                    .filter(question -> question.name().contains(only))
                    .toList();
            if (!chosen.isEmpty()) {
                try (Surf surf = set.database().open();
                        Connection duckDb = DuckDbTables.of(set.graph())) {
                    // Questions share code, which Java compiles again when a new one takes another way through it.
                    chosen.forEach(question ->
                            new Stopwatch(allowance.dividedBy(TURNS)).alreadyWarm(surf.query(question.surf())::select));
                    for (Question question : chosen) {
                        logarithms.accept(Math.log(compare(question, set, surf, duckDb)));
                    }
                }
            }
        }
        if (logarithms.getCount() == 0) {
            throw new IllegalArgumentException("no question's name holds '" + only + "'");
        }
        out.printf(Locale.ROOT, "| Geometric mean | | | | %.2f | |%n", Math.exp(logarithms.getAverage()));
    }

    /** Gives DuckDB's time over SURF's. */
    private double compare(Question question, QuestionSet set, Surf surf, Connection duckDb) throws SQLException {
        NumberRows ours = NumberRows.of(surf.select(question.surf()), set.numbers());
        List<Supplier<Object>> methods = new ArrayList<>(List.of(
                surf.query(question.surf())::select, surf.query(question.surf()).threads(1)::select));
        for (String sql : question.sql()) {
            try (java.sql.Statement statement = duckDb.createStatement()) {
                NumberRows theirs = NumberRows.of(statement.executeQuery(sql));
                (question.cutsTies() ? ours.degreesOnly() : ours)
                        .require(question.name(), question.cutsTies() ? theirs.degreesOnly() : theirs);
            }
            methods.add(() -> materialize(sql, duckDb));
        }
        double[] millis = inTurns(methods);
        if (showsPlans) {
            out.print(surf.query(question.surf()).threads(1).analyze());
        }
        double peer = Arrays.stream(millis, 2, millis.length).min().orElseThrow();
        out.printf(
                Locale.ROOT,
                "| %s | %,d | %,.1f | %,.1f | %.2f | %.2f |%n",
                question.name(),
                ours.rows().size(),
                peer,
                millis[0],
                peer / millis[0],
                millis[1] / millis[0]);
        return peer / millis[0];
    }

    /** For each method, the median of its turns. */
    private double[] inTurns(List<Supplier<Object>> methods) {
        Stopwatch turn = new Stopwatch(allowance.dividedBy(TURNS));
        new Stopwatch(allowance).warmUp(methods.get(0));
        double[][] millis = new double[methods.size()][TURNS];
        for (int round = 0; round < TURNS; round++) {
            for (int method = 0; method < methods.size(); method++) {
                millis[method][round] = turn.alreadyWarm(methods.get(method)).millis();
            }
        }
        return Stream.of(millis)
                .mapToDouble(turns -> Arrays.stream(turns).sorted().toArray()[TURNS / 2])
                .toArray();
    }

    /** The driver returns once DuckDB holds the whole ranked result. Its cells are not copied into Java. */
    private static boolean materialize(String sql, Connection duckDb) {
        try (java.sql.Statement statement = duckDb.createStatement();
                java.sql.ResultSet result = statement.executeQuery(sql)) {
            return result.next();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
