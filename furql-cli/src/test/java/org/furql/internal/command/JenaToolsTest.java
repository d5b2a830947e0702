package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Databases pass between the command and Jena's own tools, each of which runs in a process without SURF's classes. */
class JenaToolsTest {
    private static final String PREFIXES = "PREFIX : <http://example.org/> PREFIX fz: <urn:furql:ns:> "
            + "PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> ";

    /** Looks terms up by subject, by predicate and by object, and reads both kinds of reifier. */
    private static final String ANNS_TRUST = PREFIXES + """
            SELECT ?name (STR(?d) AS ?degree) {
              :ann :trusts ?b . ?b :name ?name . ?someone ?link ?b FILTER (?link = :trusts && ?someone = :ann)
              { ?r rdf:reifies <<( :ann :trusts ?b )>> } UNION { ?r rdf:subject :ann ; rdf:object ?b }
              ?r fz:degree ?d
            } ORDER BY ?name""";

    @TempDir
    private Path folder;

    @Test
    void tdbqueryReadsWhatEachKindOfWriteLeaves() throws Exception {
        furql("load", "data/friends.ttl");
        assertThat(tdbquery()).containsExactly("Bob,0.8", "Cy,0.45");

        Path more = Files.writeString(
                folder.resolve("more.ttl"), PREFIXES + ":ann :trusts :dee {| fz:degree 0.6 |} . :dee :name 'Dee' .");
        furql("load", more.toString());
        assertThat(tdbquery()).containsExactly("Bob,0.8", "Cy,0.45", "Dee,0.6");

        furql("update", "DELETE DATA { :ann :trusts :bob } ; INSERT DATA { :ann :trusts :bob {| fz:degree 0.3 |} }");
        assertThat(tdbquery()).containsExactly("Bob,0.3", "Cy,0.45", "Dee,0.6");

        furql("compact");
        assertThat(tdbquery()).containsExactly("Bob,0.3", "Cy,0.45", "Dee,0.6");
    }

    @Test
    void whatTdbloaderWroteIsQueriedChangedAndCompacted() throws Exception {
        jena("tdb2.tdbloader", "data/friends.ttl");
        assertRanking("Bob,0.8e0", "Cy,0.45e0");
        furql("update", "DELETE DATA { :ann :trusts :bob } ; INSERT DATA { :ann :trusts :bob {| fz:degree 0.3 |} }");
        furql("compact");
        assertRanking("Cy,0.45e0", "Bob,0.3e0");
    }

    private void assertRanking(String... rows) {
        for (String route : List.of("index", "sparql")) {
            String query = "SELECT ?name { :ann :trusts [ :name ?name ] }";
            assertThat(furql("query", "--engine", route, "--results", "csv", query)
                            .lines()
                            .skip(1))
                    .containsExactly(rows);
        }
    }

    private List<String> tdbquery() throws IOException, InterruptedException {
        return jena("tdb2.tdbquery", "--results", "csv", ANNS_TRUST)
                .lines()
                .skip(1)
                .toList();
    }

    private String furql(String... arguments) {
        Run run = Run.of(Stream.concat(Stream.of(arguments), Stream.of("--loc=" + folder.resolve("db")))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private String jena(String tool, String... arguments) throws IOException, InterruptedException {
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !Path.of(entry).getFileName().toString().matches("(surf|furql)-.*|.*classes"))
                .collect(Collectors.joining(File.pathSeparator));
        String java = ProcessHandle.current().info().command().orElseThrow();
        List<String> command = new ArrayList<>(
                List.of(java, "-XX:TieredStopAtLevel=1", "-cp", libraries, tool, "--loc=" + folder.resolve("db")));
        Collections.addAll(command, arguments);
        Path errors = folder.resolve("errors");
        Process process =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return printed;
    }
}
