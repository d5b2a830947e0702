package org.furql.internal.spark.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedTableTest {
    /** What the first release saved of the graph beside it. It must open in every later one. */
    private static final Path FORMAT_1 = Path.of("surf-spark/src/test/resources/format-1");

    private static final String CHEAPEST =
            "SELECT ?b (fz:cost(?p) AS ?cost) { CHEAPEST PATH ?p { :ann :knows ?b } :ann :knows ?b {| :since 2020 |} }";

    @TempDir
    Path folder;

    @Test
    void tableHasAFolderForEachPredicateAndIsQueriedWithItsPrefixes() throws IOException {
        Path table = folder.resolve("table [1]");

        assertThat(Run.of("save", "--data", FORMAT_1.resolve("graph.trig"), "--out", table)
                        .err())
                .isEqualToNormalizingNewlines("Saved 11 triples, of which 2 have a degree below 1.\n");

        try (Stream<Path> folders = Files.list(table)) {
            assertThat(folders.map(each -> each.getFileName().toString()))
                    .filteredOn(name -> name.matches("(?i)predicate=knows-\\p{XDigit}{8}"))
                    .hasSize(2);
        }
        assertHoldsTheGraph(table);
        assertThat(Run.of("save", "--data", FORMAT_1.resolve("graph.trig"), "--out", table)
                        .err())
                .contains("never overwritten");
    }

    @Test
    void firstFormatOpensWhole() {
        assertHoldsTheGraph(FORMAT_1.resolve("table"));
    }

    @Test
    void optionsApplyToTheFilesBesideATableAndNotToIt() throws IOException {
        Path more = Files.writeString(
                folder.resolve("more.nt"),
                "<< <http://example.org/ann> <http://example.org/knows> <http://example.org/dan> >>"
                        + " <urn:furql:ns:degree> \"9\" .");
        Path table = FORMAT_1.resolve("table");

        assertThat(Run.of(
                                "query",
                                "--data",
                                table,
                                "--data",
                                more,
                                "--degree-range=0,10",
                                "--results=csv",
                                "SELECT * { :ann :knows ?b }")
                        .lines())
                .containsExactly("b,degree", "http://example.org/dan,0.9e0", "http://example.org/bob,0.5e0");
        assertThat(Run.of("query", "--data", table, "--degree-range=0,10", "ASK {}")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void tableThatIsIncompleteDamagedOrNewerIsRefused() throws IOException {
        Path table = Files.createDirectories(folder.resolve("table/predicate=knows-0"))
                .getParent();

        assertThat(Run.of("query", "--data", table, "ASK {}").err()).contains("not saved or copied in full");
        Files.writeString(table.resolve("_furql.json"), "{\"format\": 1, \"prefi");
        assertThat(Run.of("query", "--data", table, "ASK {}").err()).contains("damaged");
        Files.writeString(table.resolve("_furql.json"), "{\"format\": 2}");
        assertThat(Run.of("query", "--data", table, "ASK {}").err()).contains("a later release");
    }

    private static void assertHoldsTheGraph(Path table) {
        assertThat(Run.of("query", "--data", table, "--results=csv", CHEAPEST).lines())
                .containsExactly("b,cost,degree", "http://example.org/bob,3.0e0,0.5e0");
        assertThat(Run.of("query", "--data", table, "--results=csv", "SELECT * { GRAPH ?g { ?a :Knows ?b } }")
                        .lines())
                .containsExactly("g,a,b,degree", "http://example.org/g,http://example.org/cy,Zoë,1.0e0");
        assertThat(Run.of("query", "--data", table, "--results=csv", "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }")
                        .lines())
                .containsExactly("n,degree", "9,1.0e0");
    }
}
