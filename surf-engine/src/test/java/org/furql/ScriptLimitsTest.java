package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScriptLimitsTest extends LoadingFixture {
    /** Loads each file, and prints the first line of its refusal. */
    static final class Loader {
        private Loader() {}

        public static void main(String[] files) {
            for (String file : files) {
                try (Surf surf = Surf.inMemory()) {
                    surf.load(Path.of(file));
                } catch (BadDataException refusal) {
                    System.out.println(refusal.getMessage().lines().findFirst().orElseThrow());
                }
            }
        }
    }

    @Test
    void loopsThatWouldFillASmallHeapAreRefused() throws IOException {
        String loop = "FOREACH (x IN range(1, 9999) | ";
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx100m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Loader.class.getName(),
                        script("a", "UNWIND range(1, 9999) AS a UNWIND range(1, 9999) AS b CREATE ()"),
                        script("b", loop + "CREATE ()); MATCH (a), (b) CREATE (a)-[:r]->(b)"),
                        script("c", loop + loop + "CREATE (:A {k: x})))"))
                .redirectErrorStream(true)
                .start();

        assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .satisfiesExactly(
                        line -> assertThat(line).containsPattern("a.cypher:1:28: this makes more than \\d+ rows"),
                        line -> assertThat(line).containsPattern("b.cypher:1:\\d+: this makes more than \\d+ rows"),
                        line -> assertThat(line).containsPattern("c.cypher:1:\\d+: this makes more than \\d+ nodes"));
    }

    @Test
    void collectingAgainAndAgainMeetsTheLimitOnNesting() {
        String script = "WITH 1 AS x " + "WITH collect(x) AS x ".repeat(20_000) + "WITH DISTINCT x CREATE ()";

        assertThatThrownBy(() -> surf.load(file("a.cypher", script))).hasMessageContaining("more than 200 deep");
    }

    @Test
    void regularExpressionThatFillsTheStackIsRefusedAtItsPlace() {
        String script = "CREATE ({fits: '" + "ab".repeat(500_000) + "' =~ '(a|b)*'})";

        assertThatThrownBy(() -> surf.load(file("a.cypher", script)))
                .hasMessageContaining("a.cypher:1:16: this regular expression repeats a group");
    }

    @Test
    void lastOfManySortKeysStillDecides() throws IOException {
        String keys = "0, ".repeat(30_000);

        surf.load(file("a.cypher", "UNWIND [1, 3, 2] AS x WITH x ORDER BY " + keys + "x DESC LIMIT 1 CREATE ({k: x})"));

        assertThat(stored.has("[] g:k 3")).isTrue();
    }

    private String script(String name, String text) throws IOException {
        return file(name + ".cypher", text).toString();
    }
}
