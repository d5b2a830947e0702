package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.furql.ImportOptions;
import org.furql.Surf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pastes the options that a load's message suggests, and sees that the next load gives the right graph. */
class AdviceTest {
    /** The options at the end of a line, with a shell's quotes. */
    private static final Pattern OPTIONS = Pattern.compile("(?m)(?<= )--[a-z].*$");

    @TempDir
    private Path folder;

    static List<LoadSample> samples() throws IOException {
        return LoadSample.in("advice.txt");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void pastedAdviceWorks(LoadSample sample) throws IOException {
        sample.writeTo(folder);
        List<String> given = Run.words(StringUtils.substringBefore(sample.title(), "|"));
        String words = StringUtils.substringAfter(sample.title(), "|").strip();

        String told = load(sample, "first", given).err();
        assertThat(told).contains(words);
        Matcher advice = OPTIONS.matcher(told);
        assertThat(advice.find(told.indexOf(words))).as(told).isTrue();
        List<String> added = Run.words(advice.group().replace("'\\''", "'\"'\"'"));
        assertThat(added).filteredOn(word -> word.startsWith("--")).noneMatch(given::contains);

        Run second = load(
                sample, "second", Stream.concat(given.stream(), added.stream()).toList());

        assertThat(second.status()).as(second.err()).isZero();
        assertThat(second.err()).doesNotContain(advice.group());
        try (Surf surf = open(folder.resolve("second"))) {
            assertThat(LoadSample.edgesOf(surf))
                    .isEqualTo(
                            StringUtils.substringBefore(sample.expected(), ";").strip());
            assertThat(surf.query("SELECT * { " + StringUtils.substringAfter(sample.expected(), ";") + " }")
                            .select())
                    .isNotEmpty();
        }
    }

    /** A database takes a second to make, so only a sample that needs one gets one. The others are exported. */
    private Run load(LoadSample sample, String name, List<String> options) {
        String result = folder.resolve(name).toString();
        boolean stored = Files.exists(folder.resolve("before"));
        if (stored) {
            Run.of("load", "--loc", result, folder.resolve("before").toString());
        }
        List<String> command = new ArrayList<>(
                stored ? List.of("load", "--loc", result) : List.of("export", "--format", "trig", "--out", result));
        command.addAll(options);
        sample.files().keySet().stream()
                .map(file -> StringUtils.substringBefore(file, "/"))
                .distinct()
                .filter(file -> !file.equals("before"))
                .forEach(file -> command.add((stored ? "" : "--data=") + folder.resolve(file)));
        return Run.of(command.toArray(String[]::new));
    }

    private static Surf open(Path result) {
        if (Files.isDirectory(result)) {
            return Surf.open(result);
        }
        Surf surf = Surf.inMemory();
        surf.load(new ImportOptions().syntax("trig").legacy("plain-rdf"), List.of(result));
        return surf;
    }
}
