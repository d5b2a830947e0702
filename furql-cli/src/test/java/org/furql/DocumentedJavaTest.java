package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each {@code java} block of the README and the docs, and compares what it prints with the {@code
 * text} block after it.
 */
class DocumentedJavaTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```java\\n(.*?)^```\\n(?:\\s*^```text\\n(.*?)^```)?");

    private static final String PROGRAM = """
            import java.nio.file.*;
            import java.time.*;
            import java.util.*;
            import org.apache.jena.graph.*;
            import org.apache.jena.query.*;
            import org.furql.*;
            public class Example { public static void main(String[] arguments) throws Exception {
            %s
            } }
            """;

    @TestFactory
    Stream<DynamicTest> examplesPrintWhatTheirPageShows(@TempDir Path folder) throws IOException {
        String pages = Files.readString(Path.of("README.md")) + Files.readString(Path.of("docs", "java.md"));
        List<MatchResult> examples = EXAMPLE.matcher(pages).results().toList();
        assertThat(examples).isNotEmpty();
        return examples.stream()
                .map(example -> dynamicTest(
                        example.group(1).lines().findFirst().orElseThrow(),
                        () -> assertThat(run(example.group(1), Files.createTempDirectory(folder, "example")))
                                .isEqualToNormalizingNewlines(Objects.toString(example.group(2), ""))));
    }

    private static String run(String statements, Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(statements));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Surf.class.getClassLoader())) {
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(out);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }
}
