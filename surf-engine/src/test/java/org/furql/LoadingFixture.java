package org.furql;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.junit.jupiter.api.io.TempDir;

/** An empty dataset, and a folder for the files that a test loads into it. */
abstract class LoadingFixture {
    final Dataset dataset = DatasetFactory.create();
    final Surf surf = Surf.over(dataset);
    final StoredGraph stored = new StoredGraph(dataset);

    @TempDir
    Path folder;

    Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    /** A file that a real tool wrote; see {@code .ci/fixtures}. */
    static Path fixture(String name) {
        return Path.of(System.getProperty("surf.root"), "surf-engine/src/test/resources/formats", name);
    }

    /** The triples between nodes that have names, each as three local names and its degree. */
    List<String> edges() {
        return surf
                .query("SELECT * { ?a ?p ?b FILTER(isIRI(?a) && isIRI(?b) && !STRSTARTS(STR(?p), STR(rdf:))) }")
                .select()
                .stream()
                .map(answer -> Stream.of("a", "p", "b")
                                .map(name ->
                                        answer.get(name).getURI().replaceFirst("^urn:furql:graph/(node/)?|.*[/#]", ""))
                                .collect(Collectors.joining(" "))
                        + " " + (float) answer.degree())
                .sorted()
                .toList();
    }

    void assertRefused(ImportOptions options, Path file, String... parts) {
        assertThatThrownBy(() -> load(options, file))
                .isInstanceOf(BadDataException.class)
                .hasMessageContainingAll(parts);
    }

    LoadReport load(ImportOptions options, Path... files) {
        return surf.load(options, List.of(files));
    }
}
