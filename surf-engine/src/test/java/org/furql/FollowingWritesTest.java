package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.engine.Engine;
import org.furql.internal.store.Store;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index that has followed writes must answer as a new one does. */
class FollowingWritesTest {
    private static final String PREFIX =
            "PREFIX : <" + Datasets.triple("", "", "").getSubject() + "> ";
    private static final List<String> QUERIES = List.of(
            "SELECT * { ?a :p ?b }",
            "SELECT * { ?b :q ?c . ?a :p ?b }",
            "SELECT * { :n1 ^:p ?a }",
            "SELECT ?a ?b ?d { ?a :p ?b {| fz:degree ?d |} }",
            "SELECT * { ?a :v ?n FILTER (?n > 0) }",
            "SELECT * { GRAPH :g { ?a :p ?b } }",
            "MATCH (a)-[r:q|ST IS any]->(b) RETURN a, b",
            "MATCH (a:Kind)-[:p]->(b) RETURN a, b.v");

    private static Surf surf(boolean onDisk, Path directory) {
        Surf surf = onDisk ? Surf.openOrCreate(directory) : Surf.inMemory();
        // With this many triples, queries rest on facts about the whole graph.
        surf.update(IntStream.range(0, 2_100)
                .mapToObj(i -> ":m" + i + " a :Kind ; :p :m" + i / 2 + " .")
                .collect(Collectors.joining(" ", PREFIX + "INSERT DATA {", "}")));
        return surf;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomWritesLeaveTheAnswersOfANewIndex(boolean onDisk, @TempDir Path directory) {
        Random random = new Random(onDisk ? 1 : 2);
        try (Surf surf = surf(onDisk, directory)) {
            for (int round = 0; round < 20; round++) {
                List<String> updates = Stream.generate(() -> PREFIX + update(random))
                        .limit(1 + random.nextInt(6))
                        .toList();
                updates.forEach(surf::update);
                Surf fresh = Surf.over(surf.dataset());
                for (String query : QUERIES) {
                    assertThat(rows(surf, query))
                            .as(query + " after " + updates)
                            .isEqualTo(rows(fresh, query));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void smallWriteKeepsTheIndex(boolean onDisk, @TempDir Path directory) {
        try (Surf surf = surf(onDisk, directory)) {
            Engine engine = new Engine(Store.over(surf.dataset().asDatasetGraph()));
            new SurfQuery(engine, Optional.empty(), PREFIX + QUERIES.get(0)).select();
            surf.update(PREFIX + "INSERT DATA { :new :p :m1 {| fz:degree 0.5 |} }");

            SurfQuery selective = new SurfQuery(engine, Optional.empty(), PREFIX + "SELECT ?b { :new :p ?b }");
            assertThat(selective.explain().route()).isEqualTo(Route.INDEX);
            assertThat(engine.index().triples()).isEqualTo(2_101);
            assertThat(selective.select()).extracting(Answer::degree).containsExactly(0.5);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void writeThroughJenaBetweenOursIsNotMissed(boolean onDisk, @TempDir Path directory) {
        try (Surf surf = surf(onDisk, directory)) {
            int before = rows(surf, QUERIES.get(0)).size();
            surf.update(PREFIX + "INSERT DATA { :x :p :y }");
            surf.dataset()
                    .executeWrite(() ->
                            surf.dataset().asDatasetGraph().getDefaultGraph().add(Datasets.triple("y", "p", "z")));
            surf.update(PREFIX + "INSERT DATA { :z :p :x }");

            assertThat(rows(surf, QUERIES.get(0))).hasSize(before + 3);
        }
    }

    private static String update(Random random) {
        Supplier<String> node = () -> ":n" + random.nextInt(4);
        String reifier = ":r" + random.nextInt(4);
        String degree = List.of("0", "0.25", "0.50", "1").get(random.nextInt(4));
        String predicate = random.nextBoolean() ? ":p" : ":q";
        String triple = random.nextInt(4) == 0
                ? node.get() + " :v " + List.of("1", "1.50", "2e0", "'text'").get(random.nextInt(4))
                : node.get() + " " + predicate + " " + node.get();
        String[] terms = triple.split(" ");
        String classic = " rdf:subject " + terms[0] + " ; rdf:predicate " + terms[1] + " ; rdf:object " + terms[2];
        String data = switch (random.nextInt(9)) {
            case 0, 1 -> triple + " {| fz:degree " + degree + " |}";
            case 2 -> "[]" + classic + " ; fz:degree " + degree;
            case 3 -> reifier + classic;
            case 4 -> node.get() + " a " + (random.nextInt(4) == 0 ? node.get() : ":Kind");
            case 5 -> "GRAPH :g { " + triple + " {| fz:degree " + degree + " |} }";
            default -> triple;
        };
        return switch (random.nextInt(8)) {
            case 0 -> "DELETE DATA { " + triple + " }";
            case 1 -> "DELETE WHERE { " + (random.nextBoolean() ? reifier : node.get()) + " ?p ?o }";
            case 2 ->
                "DELETE { ?r fz:degree ?d } INSERT { ?r fz:degree 0.75 } WHERE { ?r fz:degree ?d FILTER (?d = " + degree
                        + ") }";
            default -> "DELETE WHERE { " + reifier + " ?p ?o } ; INSERT DATA { " + data + " }";
        };
    }

    private static List<String> rows(Surf surf, String query) {
        return surf
                .query(PREFIX + "DEFINEASC any AS (0, 1) " + (query.startsWith("MATCH") ? "IN " : "") + query)
                .route(Route.INDEX)
                .onWarning(ignored -> {})
                .select()
                .stream()
                .map(Answer::toString)
                .sorted()
                .toList();
    }
}
