package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.Surf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each source's line in {@code docs/bring-your-graph.md} on a sample of that source's files. */
class BringYourGraphTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (.+?) \\| .+ \\| `([^`]+)` \\|$");

    @TempDir
    private Path folder;

    static Stream<Arguments> rows() throws IOException {
        return ROW.matcher(Files.readString(Path.of("docs/bring-your-graph.md")))
                .results()
                .map(row -> Arguments.of(row.group(1), row.group(2).replace("\\|", "|")));
    }

    @Test
    void eachSampleHasItsRow() throws IOException {
        assertThat(rows().map(row -> row.get()[0]))
                .containsExactlyElementsOf(LoadSample.in("sources.txt").stream()
                        .map(LoadSample::title)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("rows")
    void lineLoadsItsSource(String source, String line) throws IOException {
        LoadSample sample = LoadSample.in("sources.txt").stream()
                .filter(each -> each.title().equals(source))
                .findFirst()
                .orElseThrow();
        sample.writeTo(folder);
        Path database = folder.resolve("db");
        Stream<String> arguments = Run.words(line).stream()
                .map(word -> Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word);

        Run run = Run.of(Stream.concat(Stream.of("load", "--loc", database.toString()), arguments)
                .toArray(String[]::new));

        assertThat(run.status()).as(run.err()).isZero();
        try (Surf surf = Surf.open(database)) {
            assertThat(LoadSample.edgesOf(surf)).isEqualTo(sample.expected());
        }
    }
}
