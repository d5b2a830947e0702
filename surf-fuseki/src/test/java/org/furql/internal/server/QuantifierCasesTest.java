package org.furql.internal.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The engine's cases on {@code albums.ttl}, whose answers were worked out apart from SURF, through the endpoint. */
class QuantifierCasesTest {
    private static final String CASES = "surf-engine/src/test/resources/cases/";
    private static final Pattern CASE =
            Pattern.compile("(?ms)^case (\\S+)\\ndata cases/graphs/albums.ttl\\n(?:with --interpretation"
                    + " (\\w+)\\n)?(.*?)\\n----\\n(.*?)\\n(?:\\n|\\z)");

    private static Running running;

    @BeforeAll
    static void start() {
        running = Running.on(Running.loaded(CASES + "graphs/albums.ttl"), Writing.NOTHING);
    }

    @AfterAll
    static void stop() {
        running.close();
    }

    @TestFactory
    Stream<DynamicTest> everyCaseHasItsAnswer() throws IOException {
        String file = Files.readString(Running.ROOT.resolve(CASES + "quantifiers.cases"));
        List<MatchResult> cases = CASE.matcher(file).results().toList();
        assertThat(cases).isNotEmpty().hasSize((int)
                file.lines().filter(line -> line.endsWith("/albums.ttl")).count());
        return cases.stream()
                .map(each -> dynamicTest(each.group(1), () -> {
                    String route = "ds/furql?interpretation=" + Objects.toString(each.group(2), "");
                    check(
                            running.query(route, each.group(3)),
                            each.group(4).lines().toList());
                }));
    }

    private static void check(HttpResponse<String> response, List<String> expected) {
        if (expected.get(0).startsWith("error:")) {
            assertThat(response.statusCode()).isEqualTo(400);
            expected.forEach(line -> assertThat(response.body())
                    .containsIgnoringCase(line.substring("error:".length()).strip()));
            return;
        }
        List<String> lines =
                response.body().replaceAll("http://[^,]*[/#]", "").lines().toList();
        assertThat(lines.get(0)).isEqualTo(expected.get(0));
        assertThat(rounded(lines)).containsExactlyInAnyOrderElementsOf(rounded(expected));
        assertThat(degrees(rounded(lines))).isEqualTo(degrees(rounded(expected)));
    }

    private static List<String> rounded(List<String> table) {
        return table.stream()
                .skip(1)
                .map(row -> {
                    int last = row.lastIndexOf(',') + 1;
                    return row.substring(0, last)
                            + String.format(Locale.ROOT, "%.6f", Double.parseDouble(row.substring(last)));
                })
                .toList();
    }

    private static List<String> degrees(List<String> rows) {
        return rows.stream().map(row -> row.substring(row.lastIndexOf(',') + 1)).toList();
    }
}
