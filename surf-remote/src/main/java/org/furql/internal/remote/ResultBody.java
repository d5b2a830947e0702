package org.furql.internal.remote;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.atlas.json.JsonException;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.resultset.ResultSetLang;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.resultset.ResultsReader;

/**
 * What a store has sent. One that fails after its status line can only say so at the end of the body. Jena stops
 * reading at the last row, so the end is checked here.
 */
final class ResultBody {
    private static final int END = 400;
    private static final Pattern XML_END = Pattern.compile("</([\\w.-]+:)?sparql\\s*>\\s*\\z");
    private static final Set<String> ERROR_MEMBERS = Set.of("error", "exception", "detailedMessage");

    private final byte[] bytes;

    private ResultBody(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Unlike the JDK's, this reader of gzip refuses what follows the packed data. */
    static ResultBody of(byte[] body, String encoding) throws IOException {
        if (!encoding.toLowerCase(Locale.ROOT).contains("gzip") || body.length == 0) {
            return new ResultBody(body);
        }
        try (InputStream unpacked = GzipCompressorInputStream.builder()
                .setByteArray(body)
                .setDecompressConcatenated(true)
                .get()) {
            return new ResultBody(unpacked.readAllBytes());
        }
    }

    String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** Its last few hundred bytes. */
    String end() {
        int start = Math.max(0, bytes.length - END);
        return new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
    }

    /** The rows, if the body is one whole result and nothing else. */
    List<Binding> rows(Lang format) throws IOException {
        if (format.equals(ResultSetLang.RS_JSON)) {
            checkJson();
        } else if (!XML_END.matcher(end()).find()) {
            throw new IOException("the XML does not end with its result");
        }
        try {
            return ResultsReader.create().forceLang(format).build().readRowSet(new ByteArrayInputStream(bytes)).stream()
                    .toList();
        } catch (JenaException | AtlasException | JsonException | IllegalStateException malformed) {
            throw new IOException(malformed.getMessage(), malformed);
        }
    }

    private void checkJson() throws IOException {
        try (JsonReader json =
                new JsonReader(new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8))) {
            boolean hasResults = false;
            json.beginObject();
            while (json.hasNext()) {
                String member = json.nextName();
                if (ERROR_MEMBERS.contains(member) && json.peek() != JsonToken.NULL) {
                    throw new IOException("the JSON holds an error");
                }
                hasResults |= member.equals("results");
                json.skipValue();
            }
            json.endObject();
            if (!hasResults || json.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("the JSON does not end with its result");
            }
        } catch (IllegalStateException noObject) {
            throw new IOException(noObject);
        }
    }
}
