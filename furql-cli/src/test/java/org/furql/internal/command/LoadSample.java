package org.furql.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.furql.Surf;

/**
 * Some files, and the edges that a load of them must give, from a section of a test's text file.
 *
 * @param files by name: the text, or for a fixture {@code =} and its name
 */
record LoadSample(String title, String expected, Map<String, String> files) {
    private static final String EDGES =
            "SELECT ?a ?p ?b { { ?a ?p ?b } UNION { GRAPH ?g { ?a ?p ?b } } FILTER(isIRI(?a) && isIRI(?b) &&"
                    + " ?p != rdf:type) }";

    static List<LoadSample> in(String resource) throws IOException {
        String text = Files.readString(Path.of("furql-cli/src/test/resources", resource))
                .replace('→', '\t');
        return Stream.of(text.split("(?m)^==")).skip(1).map(LoadSample::of).toList();
    }

    private static LoadSample of(String section) {
        String[] parts = section.split("(?m)^-- ", -1);
        Map<String, String> files = new LinkedHashMap<>();
        Stream.of(parts).skip(1).map(file -> file.split("\n| (?==)", 2)).forEach(file -> files.put(file[0], file[1]));
        return new LoadSample(
                StringUtils.substringBefore(parts[0], "=>").strip(),
                StringUtils.substringAfter(parts[0], "=>").strip(),
                files);
    }

    void writeTo(Path folder) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            if (file.getValue().startsWith("= ")) {
                Files.copy(
                        Path.of(
                                "surf-engine/src/test/resources/formats",
                                file.getValue().substring(1).strip()),
                        path);
                continue;
            }
            try (OutputStream plain = Files.newOutputStream(path);
                    OutputStream out = file.getKey().endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** Each edge as three local names and its degree. A script's nodes have only their numbers. */
    static String edgesOf(Surf surf) {
        return surf.query(EDGES).select().stream()
                .map(answer -> Stream.of("a", "p", "b")
                                .map(name -> answer.get(name).getURI().replaceFirst(".*[/#](\\p{XDigit}{12}-)?", ""))
                                .collect(Collectors.joining(" "))
                        + " " + (float) answer.degree())
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return title;
    }
}
