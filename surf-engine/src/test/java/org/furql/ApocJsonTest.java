package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApocJsonTest extends LoadingFixture {
    private static final String NODE = """
            {"type":"node","id":"0","labels":["User"],"properties":{"age":42,"kids":["Sam","Eve"],"x":null,"@id":"u",
             "place":{"crs":"wgs-84","latitude":13.10,"height":null}}}""";
    private static final String EDGE = """
            {"id":"0","type":"relationship","label":"KNOWS","properties":{"fdegree":0.5},
             "start":{"id":"0","labels":["User"]},"end":{"id":1,"labels":["Guest"]}}""";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s\n%s\n",
                "%2$s\r\n\r\n%1$s",
                "[%s,%s]",
                "{\"nodes\":[%s],\"rels\":[%s]}",
                "{\"nodes\":{\"0\":%s},\"rels\":{\"0\":%s}}"
            })
    void eachLayoutGivesTheSameGraph(String layout) throws IOException {
        surf.load(file("all.json", layout.formatted(NODE, EDGE)));

        assertThat(stored.has("""
                node:0 a g:User; g:age 42; g:kids 'Sam', 'Eve';
                  g:place '{"crs":"wgs-84","latitude":13.10,"height":null}' .
                node:1 a g:Guest FILTER NOT EXISTS { node:0 g:x [] }""")).isTrue();
        assertThat(stored.degrees()).isEqualTo(Map.of("0 KNOWS 1", 0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            {"type":"node"} :: 3:1: this node has no "id"
            {"type":"relationship","start":{"id":"0"}} :: 3:1: this relationship has no "end"
            {"n":{"type":"node","id":"1"}} :: 3:1: this object's "type" is neither
            {"type":"node","id":"1","labels":"A"} :: 3:34: expected an array of labels
            {"type":"node",id:"1"} :: 3:16: this is not JSON
            {"type":"node","id":"1 :: 3:23: the file ends too early
            """)
    void faultNamesItsPlaceAndStoresNothing(String line, String message) {
        assertThatThrownBy(() -> surf.load(file("all.json", NODE + "\n" + line)))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("all.json:" + message);
        assertThat(stored.quads()).isEmpty();
    }

    @Test
    void typeInAnotherCaseAndATrailingCommaAreRead() throws IOException {
        surf.load(file("all.json", "{\"type\":\" Node\",\"id\":\"1\",\"labels\":[\"A\"],}"));

        assertThat(stored.has("node:1 a g:A")).isTrue();
    }

    @Test
    void nestingHasALimit() {
        assertThatThrownBy(() -> surf.load(file("all.json", NODE.replace("42", "[".repeat(5000)))))
                .hasMessageContaining("nest at most 200 deep");
    }
}
