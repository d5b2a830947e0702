package org.furql.internal.bench.cypher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.furql.internal.bench.neo4j.EmbeddedNeo4j;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferentialTest {
    @TempDir
    static Path work;

    private static EmbeddedNeo4j neo4j;

    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Differential differential =
            new Differential(neo4j, work, new PrintStream(printed, true, StandardCharsets.UTF_8));

    @BeforeAll
    static void start() {
        neo4j = new EmbeddedNeo4j(work);
    }

    @AfterAll
    static void stop() {
        neo4j.close();
    }

    @Test
    void randomQueriesOfEveryConstructGiveNeo4jsAnswers() throws IOException {
        Report report = differential.random(450, 1);
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(report.uncovered()).isEmpty();
        assertThat(report.withRows()).isGreaterThan(247);
        assertThat(report.refused()).isBetween(18L, 90L);
    }

    @Test
    void writtenQueriesOnTheMoviesGiveNeo4jsAnswers() throws IOException {
        Path movies = Path.of(System.getProperty("surf.root"), "..", "shared", "data", "movies", "movies.cypher");
        assumeTrue(Files.exists(movies), "there is no " + movies);
        Report report = differential.written(movies, Files.readAllLines(Path.of("src/test/resources/movies.txt")));
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(report.withRows()).isGreaterThan(report.queries() * 2L / 3);
    }

    @Test
    void statedDifferenceIsNoticed() throws IOException {
        Path script = Files.writeString(work.resolve("twins.cypher"), "CREATE (a)-[:R]->(b), (a)-[:R]->(b)");
        Report report = differential.written(script, List.of("MATCH ()-[*]->() RETURN count(*) AS paths"));
        assertThat(report.differences()).isOne();
        assertThat(printed.toString(StandardCharsets.UTF_8)).contains("paths = 2", "paths = 1");
    }

    @Test
    void typeOrderAndNumberOfRowsAllCount() {
        assertThat(rows(false, 1L).agreesWith(rows(false, 1.0))).isFalse();
        assertThat(rows(false, List.of(1L)).agreesWith(rows(false, List.of("1"))))
                .isFalse();
        assertThat(rows(false, 1L, 1L).agreesWith(rows(false, 1L))).isFalse();
        assertThat(rows(true, 1L, 2L).agreesWith(rows(true, 2L, 1L))).isFalse();
        assertThat(rows(false, 1L, 2L).agreesWith(rows(false, 2L, 1L))).isTrue();
    }

    @Test
    void crashIsNoRefusal() {
        Outcome crash = new Outcome.Crash(new IllegalStateException());
        assertThat(new Outcome.Refusal("no").agreesWith(crash)).isFalse();
        assertThat(crash.agreesWith(crash)).isFalse();
    }

    private static Outcome rows(boolean ordered, Object... values) {
        return Outcome.Rows.of(
                List.of(values).stream()
                        .map(value -> Spelling.row(List.of("c"), column -> value))
                        .toList(),
                new Question("", ordered, Set.of()));
    }
}
