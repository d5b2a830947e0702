package org.furql.internal.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sys.JenaSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultBodyTest {
    private static final String JSON = """
            {"head": {"vars": ["a"]}, "results": {"bindings": [{"a": {"type": "uri", "value": "urn:a"}}]}}""";

    private static final String XML = """
            <sparql xmlns="http://www.w3.org/2005/sparql-results#"><head><variable name="a"/></head>
            <results><result><binding name="a"><uri>urn:a</uri></binding></result></results></sparql>""";

    @BeforeAll
    static void startJena() {
        JenaSystem.init();
    }

    private static List<Binding> rows(String text) throws IOException {
        return ResultBody.of(text.getBytes(StandardCharsets.UTF_8), "")
                .rows(text.startsWith("<") ? ResultSetLang.RS_XML : ResultSetLang.RS_JSON);
    }

    private static byte[] packed(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, XML})
    void wholeResultGivesItsRows(String text) throws IOException {
        assertThat(rows(text + "\n"))
                .singleElement()
                .extracting(row -> row.get("a").getURI())
                .isEqualTo("urn:a");
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, XML})
    void resultThatIsCutShortOrFollowedByAnErrorIsRefused(String text) {
        assertThatThrownBy(() -> rows(text.substring(0, text.length() - 1))).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> rows(text + "\nQuery timed out")).isInstanceOf(IOException.class);
    }

    @Test
    void errorBesideTheRowsIsRefusedUnlessItIsNull() throws IOException {
        String withError = JSON.substring(0, JSON.length() - 1) + ", \"error\": %s}";

        assertThatThrownBy(() -> rows(withError.formatted("\"out of memory\""))).hasMessage("the JSON holds an error");
        assertThat(rows(withError.formatted("null"))).hasSize(1);
    }

    @Test
    void packedBodyMustEndWithItsData() throws IOException {
        byte[] whole = packed(JSON);

        assertThat(ResultBody.of(whole, "GZIP").text()).isEqualTo(JSON);
        assertThatThrownBy(() -> ResultBody.of(Arrays.copyOf(whole, whole.length + 9), "gzip"))
                .isInstanceOf(IOException.class);
    }
}
