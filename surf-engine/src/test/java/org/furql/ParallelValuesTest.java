package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cypher's nodes, relationships and paths are the same values on each thread that works on a query. */
class ParallelValuesTest {
    private static final int PEOPLE = 1500;
    private static final Surf SURF = Surf.inMemory();

    @BeforeAll
    static void loadARing(@TempDir Path folder) throws IOException {
        SURF.load(Files.writeString(
                folder.resolve("ring.cypher"),
                IntStream.range(0, PEOPLE)
                                .mapToObj(i -> "(p%d:Person {n: %d})".formatted(i, i))
                                .collect(Collectors.joining(", ", "CREATE ", ", "))
                        + IntStream.range(0, PEOPLE)
                                .mapToObj(i -> "(p%d)-[:KNOWS {n: %d}]->(p%d)".formatted(i, i, (i + 1) % PEOPLE))
                                .collect(Collectors.joining(", "))));
    }

    @AfterAll
    static void close() {
        SURF.close();
    }

    @Test
    void valuesOfOneQueryDoNotReachTheNext() {
        try (Surf surf = Surf.inMemory()) {
            String query = "MATCH (a) WITH collect(a) AS all MATCH (b) WHERE b IN all RETURN all[0].n AS n";
            for (String value : List.of("1", "2")) {
                surf.update(
                        "PREFIX : <urn:furql:graph/> DELETE WHERE { ?s ?p ?o }; INSERT DATA { :a :n " + value + " }");
                assertThat(surf.query(query).prefix("", "urn:furql:graph/").select())
                        .extracting(answer -> answer.get("n").getLiteralLexicalForm())
                        .containsExactly(value);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MATCH ()-[r:KNOWS]->() WITH collect(r) AS all UNWIND all AS r MATCH (a)-[r]->(b) RETURN a.n AS n",
                "MATCH (a:Person) WITH collect(a) AS all MATCH (b:Person) WHERE b IN all RETURN b.n AS n",
                "MATCH ()-[r:KNOWS]->() WITH collect(r) AS all"
                        + " MATCH ()-[s:KNOWS]->() WHERE s IN all RETURN s.n AS n",
                "MATCH (a:Person) WITH collect({node: a}) AS all UNWIND all AS one MATCH (b:Person)"
                        + " WHERE one = {node: b} RETURN one.node.n AS n",
                "MATCH p = ()-[:KNOWS]->() WITH collect(p) AS all UNWIND all AS p MATCH q = ()-[:KNOWS]->()"
                        + " WHERE p = q RETURN relationships(p)[0].n AS n"
            })
    void eachValueMeetsItselfWhicheverThreadMadeIt(String query) {
        assertThat(SURF.query(query).threads(3).select())
                .extracting(answer -> answer.get("n").getLiteralLexicalForm())
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, PEOPLE).mapToObj(String::valueOf).toList());
    }
}
