package org.furql.internal.bench.cypher;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.furql.Route;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;

/** Runs queries on Neo4j and on both routes of SURF, and prints each on which they differ. */
public final class Differential {
    private static final int QUERIES_FOR_EACH_GRAPH = 25;
    private static final Map<String, Object> PARAMETERS =
            Map.of("int", 2L, "float", 2.5, "string", "a", "bool", true, "date", LocalDate.of(2020, 3, 1));

    private final Neo4jSide neo4j;
    private final Path work;
    private final PrintStream out;

    /** Neo4j's graph is replaced, and the scripts of generated graphs are left in the directory. */
    public Differential(EmbeddedNeo4j neo4j, Path work, PrintStream out) {
        this.neo4j = new Neo4jSide(neo4j);
        this.work = work;
        this.out = out;
    }

    /** Generated queries on generated graphs, every third of them in TDB2. */
    public Report random(int queries, long seed) throws IOException {
        Dice dice = new Dice(seed);
        List<Result> results = new ArrayList<>();
        for (int graph = 0; results.size() < queries; graph++) {
            Path script = work.resolve("graph-" + seed + "-" + graph + ".cypher");
            Files.writeString(script, new RandomGraph(dice).script());
            try (SurfSide surf = load(script, graph % 3 == 2)) {
                for (int i = 0; i < QUERIES_FOR_EACH_GRAPH && results.size() < queries; i++) {
                    Question question = RandomQuery.next(dice);
                    Result result = compare(question, surf);
                    results.add(result);
                    if (result.hasRows() || result.refused()) {
                        dice.cover(question.parts());
                    }
                }
            }
        }
        return report(results, dice.uncovered(RandomQuery.allParts()));
    }

    /**
     * Written queries on the graph of a script. Rows are compared in order where a query ends in an ORDER BY, and a
     * column whose name starts with {@code bag} is a list in any order.
     *
     * @param lines one query in each, but for empty ones and those that start with {@code //}
     */
    public Report written(Path script, List<String> lines) throws IOException {
        try (SurfSide surf = load(script, false)) {
            List<Result> results = lines.stream()
                    .filter(line -> !line.isBlank() && !line.startsWith("//"))
                    .map(line -> new Question(line, line.matches("(?i).*RETURN(?!.*RETURN).*ORDER BY.*"), Set.of()))
                    .map(question -> compare(question, surf))
                    .toList();
            return report(results, List.of());
        }
    }

    private SurfSide load(Path script, boolean tdb2) throws IOException {
        neo4j.load(Files.readString(script));
        return new SurfSide(script, tdb2);
    }

    private Result compare(Question question, SurfSide surf) {
        Outcome expected = neo4j.answer(question, PARAMETERS);
        boolean differs = Stream.of(Route.INDEX, Route.SPARQL).anyMatch(route -> {
            Outcome actual = surf.answer(question, PARAMETERS, route);
            if (expected.agreesWith(actual)) {
                return false;
            }
            out.printf(
                    "== %s, %s%n%s%n  Neo4j %s%n  SURF %s%n",
                    surf, route, question.text(), expected.describeBeside(actual), actual.describeBeside(expected));
            return true;
        });
        return new Result(
                expected instanceof Outcome.Rows rows && !rows.rows().isEmpty(),
                expected instanceof Outcome.Refusal,
                differs);
    }

    private static Report report(List<Result> results, List<String> uncovered) {
        return new Report(
                results.size(),
                results.stream().filter(Result::hasRows).count(),
                results.stream().filter(Result::refused).count(),
                results.stream().filter(Result::differs).count(),
                uncovered);
    }

    private record Result(boolean hasRows, boolean refused, boolean differs) {}
}
