package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLinesTest {
    private static String lines(String data, String... more) {
        Run run = Run.of(Stream.concat(Stream.of("query", "--results=jsonl", "--data=data/" + data), Stream.of(more))
                .toArray(String[]::new));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            007                                 | 7
            2.0                                 | 2.0
            -1.5e300                            | -1.5E300
            123456789012345678901234            | 1.23456789012345678901234E23
            "INF"^^xsd:double                   | "Infinity"
            "x"^^xsd:integer                    | "x"
            "1"^^xsd:boolean                    | true
            "12"                                | "12"
            "é"@fr                              | "é"
            "2024-01-31"^^xsd:date              | "2024-01-31"
            1/0                                 | null
            :ann                                | "http://example.org/ann"
            TRIPLE(<urn:a>, <urn:b>, 1)         | {"subject":"urn:a","predicate":"urn:b","object":1}
            '[1,\\n {"a": null}]'^^rdf:JSON      | [1,{"a":null}]
            '1, "degree": 0'^^rdf:JSON          | "1, \\"degree\\": 0"
            '1 2'^^rdf:JSON                     | "1 2"
            """)
    void termIsJsonsOwnValue(String term, String json) {
        assertThat(lines("friends.ttl", "SELECT (" + term + " AS ?x) {}"))
                .isEqualTo("{\"x\":" + json + ",\"degree\":1.0}\n");
    }

    @Test
    void textNeverEndsALineOrReachesATerminalAsACommand() {
        String text = new String(new char[] {'\n', 0x1B, 0x7F, 0x85, 0x2028});
        String line = lines("friends.ttl", "RETURN '" + text + "' AS `\"" + text + "`");

        assertThat(line).matches("[ -~]*\n");
        assertThat(JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get('"' + text)
                        .getAsString())
                .isEqualTo(text);
    }

    @Test
    void nodesRelationshipsAndPathsOfFudgeHaveTheirLabelsAndProperties() {
        JsonObject row = JsonParser.parseString(lines(
                        "team.cypher",
                        "MATCH p = (a {name: 'Ann'})-[r:trusts]->({name: 'Bob'}) RETURN a, r, p, {all: [a]} AS m"))
                .getAsJsonObject();
        JsonObject ann = row.getAsJsonObject("a");

        assertThat(ann.toString()).endsWith("\"labels\":[\"Person\"],\"properties\":{\"born\":1990,\"name\":\"Ann\"}}");
        assertThat(row.get("r").toString())
                .contains(
                        "\"type\":\"trusts\",\"start\":" + ann.get("id"),
                        "\"degree\":0.8,\"properties\":{\"fdegree\":0.8}");
        assertThat(row.getAsJsonObject("p").getAsJsonArray("relationships")).containsExactly(row.get("r"));
        assertThat(row.getAsJsonObject("m").getAsJsonArray("all")).containsExactly(ann);
    }

    @Test
    void reasonsYieldToColumnsOfTheirNameAndCallABlankNodeAsItsColumnDoes() {
        JsonObject row = JsonParser.parseString(
                        lines("albums.ttl", "--why", "SELECT ?why ?degree { ?why :since 2015 ; fz:degree ?degree }"))
                .getAsJsonObject();

        assertThat(row.keySet()).containsExactly("why", "degree", "_degree", "_why");
        assertThat(row.get("_why").toString()).contains(row.get("why").getAsString() + " :since 2015");
    }

    @Test
    void statementHasEveryMemberAndAMissingAnswerTheSameForm() {
        assertThat(lines("friends.ttl", "--why", "UNWIND range(1, 30) AS n HAVING most(n) ARE ( n > 3 ) RETURN 1")
                        .split("\"MEMBER\"", -1))
                .hasSize(31);
        assertThat(lines("albums.ttl", "--why-not=band=:echo", "--query=data/most-albums.furql"))
                .startsWith("{\"degree\":0.0,\"why\":{\"kind\":\"ALL\",")
                .contains("\"text\":\"?year = 2006 IS recent\",\"degree\":0.0")
                .hasLineCount(1);
    }
}
