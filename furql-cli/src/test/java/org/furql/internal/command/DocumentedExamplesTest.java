package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs each {@code console} block of the README and the docs, and compares the output with what the page shows. */
class DocumentedExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\\n(.*?)^```");

    /** A command runs on over quotes and backslashes, and its output lasts until the next prompt. */
    private static final Pattern STEP =
            Pattern.compile("(?ms)\\$ ((?:'[^']*+'|\"[^\"]*+\"|\\\\\\n|[^\\n])++)\\n(.*?)(?=^\\$ |\\z)");

    @TempDir
    private Path databases;

    @TestFactory
    List<DynamicTest> examplesPrintWhatTheirPageShows() throws IOException {
        List<DynamicTest> examples = new ArrayList<>();
        for (Path page : pages()) {
            // The examples of one page run in order, and share their databases.
            Path folder = databases.resolve(page.getFileName());
            String text = Files.readString(page);
            BLOCK.matcher(text)
                    .results()
                    .forEach(block -> examples.add(dynamicTest(
                            page + ":" + text.substring(0, block.end(1)).lines().count(),
                            () -> check(block.group(1), folder))));
        }
        assertThat(examples).isNotEmpty();
        return examples;
    }

    @Test
    void eachPaperHasAnExampleWithAnswers() throws IOException {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `(.+?)` \\| `(.+?)`")
                .matcher(Files.readString(Path.of("data/README.md")))
                .results()
                .toList();

        assertThat(rows).hasSize(5).allSatisfy(row -> {
            Run run = Run.of("query", "--data", "data/" + row.group(1), "--query", "data/" + row.group(2));
            assertThat(run.out()).as(run.err()).containsPattern("(?m)^[1-9] answers?$");
        });
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
                    .filter(page -> Files.exists(page) && page.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static void check(String block, Path folder) {
        assertThat(block).startsWith("$ ");
        STEP.matcher(block).results().forEach(step -> {
            List<String> words = new ArrayList<>(Run.words(step.group(1)));
            assertThat(words.remove(0)).isEqualTo("./furql");
            int database = words.indexOf("--loc") + 1;
            if (database > 0) {
                words.set(
                        database,
                        folder.resolve(Path.of(words.get(database)).getFileName())
                                .toString());
            }
            Run run = Run.of(words.toArray(String[]::new));
            assertThat(run.status()).as("%s\n%s", step.group(1), run.err()).isZero();
            assertThat(run.out()).as(step.group(1)).isEqualToNormalizingNewlines(step.group(2));
        });
    }
}
