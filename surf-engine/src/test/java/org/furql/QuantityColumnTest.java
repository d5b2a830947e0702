package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityColumnTest extends LoadingFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            100 200 300 :: 100 200 200 300 :: 1
            8 10 12 14 :: 8 10 12 14 :: 0
            8,5 10 12,25 :: 8.5 10 10 12.25 :: 0
            1 200 :: 1200 1200 1200 1200 :: 0
            1 500 000 :: 1500000 1500000 1500000 1500000 :: 0
            1\u00A0200\u00A0300 :: 1200300 1200300 1200300 1200300 :: 0
            """)
    void threeOrFourRisingNumbersAreCornersAndNoGroupsOfThousands(String cell, String corners, int warnings)
            throws IOException {
        LoadReport report = load(
                new ImportOptions().quantityProperty("Minutes"),
                file("road.csv", "source;target;minutes\na;b;" + cell + "\nb;c;5\nc;d;6\n"));

        Answer answer = surf.select("SELECT (fz:fuzzyCost(?p) AS ?c) { CHEAPEST PATH ?p { node:a :road node:b } }")
                .get(0);
        assertThat(answer.get("c").getLiteralLexicalForm()).isEqualTo(corners);
        assertThat(report.warnings())
                .filteredOn(warning -> warning.contains("road.csv:2"))
                .hasSize(warnings);
    }

    @Test
    void otherColumnsStillGroupThousandsBySpaces() throws IOException {
        load(
                new ImportOptions().quantityProperty("minutes"),
                file("road.csv", "source,target,minutes,cars\na,b,1 2 3,100 200 300\n"));

        assertThat(stored.has("[] g:minutes '1 2 3'; g:cars 100200300")).isTrue();
    }
}
