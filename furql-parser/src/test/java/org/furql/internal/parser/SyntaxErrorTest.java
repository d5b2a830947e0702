package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class SyntaxErrorTest {
    @TestFactory
    Stream<DynamicTest> eachFaultGetsItsPlaceItsProblemAndItsSuggestion() throws IOException {
        try (InputStream table = getClass().getResourceAsStream("errors.txt")) {
            String entries = new String(table.readAllBytes(), StandardCharsets.UTF_8);
            return Arrays.stream(entries.split("\n(?! )"))
                    .map(entry -> entry.lines().map(String::strip).toList())
                    .map(lines -> dynamicTest(
                            lines.get(0),
                            () -> assertThat(withoutExcerpt(lines.get(0))).isEqualTo(lines.subList(1, lines.size()))));
        }
    }

    private static List<String> withoutExcerpt(String query) {
        List<String> lines = new ArrayList<>(
                errorOf(query).getMessage().substring("q:".length()).lines().toList());
        lines.subList(1, 3).clear();
        return lines;
    }

    private static QueryError errorOf(String query) {
        return Assertions.assertThrows(QueryError.class, () -> Trees.parse(query));
    }

    @Test
    void messageShowsTheLineWithCarets() {
        assertThat(errorOf("SELECT * {\r\n  ?s rfds:label ?o\r\n}")).hasMessage("""
                q:2:6: unknown prefix 'rfds:'
                  ?s rfds:label ?o
                     ^^^^^^^^^^
                Did you mean 'rdfs:'? Prefixes are declared like this: PREFIX rfds: <http://example.org/>""");
    }

    @Test
    void columnCountsEscapesAsWrittenAndNoByteOrderMark() {
        assertThat(errorOf("\uFEFFASK { ?\\u0061 :p '😀' ! }").column()).isEqualTo(22);
    }

    @Test
    void barePredicateWithoutADefaultPrefixSaysHowToDeclareOne() {
        assertThatThrownBy(() -> FurqlParser.parse(new SourceText("q", "ASK { ?a friend ?b }"), Map.of(), Trees.BASE))
                .hasMessageContainingAll("1:10", "'friend' needs the default prefix", "PREFIX : <");
    }
}
