package org.furql.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Gives each input under {@code resources/fuzz} to the target that its folder names. */
@NullMarked
class ReplayTest {
    private static final Path INPUTS = Path.of(System.getProperty("surf.root"), "surf-engine/src/test/resources/fuzz");
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "furql", QueryTarget::fuzzerTestOneInput,
            "fudge", QueryTarget::fuzzerTestOneInput,
            "scripts", ScriptTarget::fuzzerTestOneInput,
            "files", FileTarget::fuzzerTestOneInput);

    @TestFactory
    Stream<DynamicTest> inputIsAcceptedOrClearlyRefused() throws IOException {
        List<Path> inputs;
        try (Stream<Path> files = Files.walk(INPUTS)) {
            inputs = files.filter(Files::isRegularFile).sorted().toList();
        }
        assertThat(inputs).isNotEmpty();
        return inputs.stream()
                .map(INPUTS::relativize)
                .map(input -> DynamicTest.dynamicTest(input.toString(), () -> replay(input)));
    }

    private static void replay(Path input) throws IOException {
        byte[] bytes = Files.readAllBytes(INPUTS.resolve(input));
        assertTimeoutPreemptively(
                Duration.ofSeconds(20),
                () -> TARGETS.get(input.getName(0).toString()).accept(bytes));
    }
}
