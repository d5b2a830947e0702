package org.furql.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * A query with its right answer, from a {@code .cases} file:
 *
 * <pre>
 * case NAME
 * data FILE…                  relative to the folder above the file's
 * import OPTIONS              optional
 * with OPTIONS                optional
 * the query
 * ----
 * the answer, up to an empty line
 * </pre>
 */
public record Case(String name, Source source, Map<String, String> options, String query, Expected expected) {
    /** The files to load, and the import options. */
    public record Source(List<Path> files, Map<String, String> options) {}

    /** The project's own cases. */
    public static List<Case> own() {
        Path folder = Path.of(System.getProperty("surf.root"), "surf-engine/src/test/resources/cases");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".cases"))
                    .sorted()
                    .flatMap(file -> read(file).stream())
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Case> read(Path file) {
        try {
            return Arrays.stream(Files.readString(file).split("(?m)^case "))
                    .skip(1)
                    .map(block -> parse(block, file))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Case parse(String block, Path file) {
        String[] halves = block.split("\\R----\\R");
        Deque<String> lines = new ArrayDeque<>(halves[0].lines().toList());
        String name = file.getFileName() + ": " + lines.pop();
        List<Path> data = setting("data", lines).stream()
                .map(file.getParent()::resolveSibling)
                .toList();
        Source source = new Source(data, pairs(setting("import", lines)));
        Map<String, String> options = pairs(setting("with", lines));
        Expected expected = new Expected(
                halves[1].lines().takeWhile(line -> !line.isEmpty()).toList());
        return new Case(name, source, options, String.join("\n", lines), expected);
    }

    private static List<String> setting(String key, Deque<String> lines) {
        return lines.getFirst().startsWith(key + " ")
                ? Arrays.stream(lines.pop().split(" +")).skip(1).toList()
                : List.of();
    }

    private static Map<String, String> pairs(List<String> words) {
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            pairs.put(words.get(i), words.get(i + 1));
        }
        return pairs;
    }

    /** The interpretation's name, in upper case. */
    public String interpretation() {
        assertThat(options.keySet()).isSubsetOf("--interpretation");
        return options.getOrDefault("--interpretation", "zadeh").toUpperCase(Locale.ROOT);
    }

    /** Checks a result, whose last column is the degree. */
    public void check(List<String> columns, List<List<Optional<Node>>> rows) {
        expected.check(columns, rows, query.toUpperCase(Locale.ROOT).contains("ORDER BY"));
    }

    public boolean fails() {
        return !expected.errors().isEmpty();
    }
}
