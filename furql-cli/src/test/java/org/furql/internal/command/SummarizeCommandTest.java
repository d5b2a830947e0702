package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummarizeCommandTest {
    private static final String CAFES = "--data=data/cafes";

    @Test
    void eachLineOfJsonHasAQueryThatGivesItsDegree() {
        assertThat(Run.of("summarize", CAFES, "--results=jsonl").out().lines())
                .hasSizeGreaterThan(2)
                .allSatisfy(line -> {
                    JsonObject statement = JsonParser.parseString(line).getAsJsonObject();
                    Run run = Run.of(
                            "query",
                            CAFES,
                            "--results=jsonl",
                            statement.get("query").getAsString());

                    assertThat(statement.keySet())
                            .containsExactly("statement", "share", "base", "support", "query", "degree");
                    assertThat(JsonParser.parseString(run.out())
                                    .getAsJsonObject()
                                    .get("degree")
                                    .getAsDouble())
                            .isCloseTo(statement.get("degree").getAsDouble(), within(1e-6));
                });
    }

    @Test
    void tableShowsTheQueriesOnlyWithWhy() {
        assertThat(Run.of("summarize", CAFES, "--limit=1").out())
                .doesNotContain("HAVING")
                .endsWith("1 statement\n");
        assertThat(Run.of("summarize", "data/cafes", "--limit=1", "--why").out())
                .contains("\n    HAVING ");
    }

    @Test
    void remarkOnASmallGraphStaysOutOfTheRows() {
        Run run = Run.of("summarize", "--data=data/friends.ttl", "--results=csv");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("statement,share,base,support,query,degree\r\n");
        assertThat(run.err()).contains("too small");
    }

    @ParameterizedTest
    @CsvSource({
        "--timeout=0.001, 1, timed out",
        "--class=Cafee, 1, Did you mean 'Cafe'?",
        "--limit=0, 2, above 0",
        "--results=ttl, 2, jsonl"
    })
    void faultIsTold(String option, int status, String message) {
        Run run = Run.of("summarize", CAFES, option);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message);
    }
}
