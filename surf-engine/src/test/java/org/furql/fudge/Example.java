package org.furql.fudge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.SurfQuery;

/** A query with what it must give, from a file in which the expected lines are indented under their query. */
record Example(String query, List<String> expected) {
    static Path resource(String name) {
        return Path.of(System.getProperty("surf.root"), "surf-engine/src/test/resources", name);
    }

    static List<Example> in(String file) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String line : Files.readAllLines(resource("fudge/" + file))) {
            if (line.startsWith("    ")) {
                examples.get(examples.size() - 1).expected().add(line.strip());
            } else if (!line.isBlank() && !line.startsWith("#")) {
                examples.add(new Example(line, new ArrayList<>()));
            }
        }
        return examples;
    }

    static List<String> rows(SurfQuery query) {
        return query.readable(true).select().stream()
                .map(answer -> row(answer.variables().stream().map(answer::get), answer.degree()))
                .toList();
    }

    static String row(Stream<Node> cells, double degree) {
        return cells.map(cell -> cell == null
                                ? "null"
                                : cell.getLiteralLexicalForm().replaceFirst("(?<=\\d)e0$", ""))
                        .collect(Collectors.joining(" | "))
                + (degree == 1 ? "" : " @ " + Math.round(degree * 1e6) / 1e6);
    }

    void check(List<String> rows) {
        if (query.matches(".*RETURN .* ORDER BY.*")) {
            assertThat(rows).containsExactlyElementsOf(expected);
        } else {
            assertThat(rows).containsExactlyInAnyOrderElementsOf(expected);
        }
    }
}
