package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.furql.internal.server.Running.send;

import com.google.gson.Gson;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.jena.vocabulary.RDF;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadRouteTest {
    private static final String RATINGS = "source,target,rating\nann,bob,9\nann,cy,4\n";
    private static final String EDGES = "SELECT ?o { ?s ?p ?o FILTER (isIRI(?o) && REGEX(STR(?s), 'ann$')) }";
    private static final int MOST_BYTES = 100_000;

    private Running running;

    @BeforeEach
    void start() {
        UploadLimits limits = new UploadLimits(MOST_BYTES, UploadLimits.DEFAULT.pause());
        running = Running.on(
                Surf.inMemory(),
                new Settings("127.0.0.1", 0, "ds", Writing.UPDATES, Optional.empty(), Set.of(), limits),
                Limits.DEFAULT);
    }

    @AfterEach
    void stop() {
        running.close();
    }

    private HttpResponse<String> load(String options, String type, byte[] body) {
        return send(
                running.get("ds/load?" + options).header("Content-Type", type).POST(BodyPublishers.ofByteArray(body)));
    }

    private HttpResponse<String> load(String options, String body) {
        return load(options, Running.FORM, body.getBytes(UTF_8));
    }

    private static byte[] zipped(String name, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] gzipped(String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(content.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void optionsInTheUrlAddReplaceAndDelete() {
        String options = "edge-label=e&degree-property=rating&degree-range=0,10";
        LoadService.Report report = new Gson().fromJson(load(options, RATINGS).body(), LoadService.Report.class);
        assertThat(report.fuzzyTriples()).isEqualTo(2);
        assertThat(report.summary()).startsWith("Loaded ");

        load(options + "&replace", "source,target,rating\nann,bob,2\n");
        assertThat(running.rows("SELECT ?b { node:ann :e ?b }"))
                .containsExactly("urn:furql:graph/node/cy,0.4e0", "urn:furql:graph/node/bob,0.2e0");

        assertThat(load("edge-label=e&delete=true", "source,target\nann,cy\n").body())
                .contains("Deleted");
        assertThat(running.rows("SELECT ?b { node:ann :e ?b }")).containsExactly("urn:furql:graph/node/bob,0.2e0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | text/plain               | <urn:ann> <urn:e> <urn:bob> .
            ''               | text/turtle              | [] <urn:x> 1 . <ann> <e> <bob> .
            name=a.ttl       | text/csv                 | [] <urn:x> 1 . <ann> <e> <bob> .
            syntax=ttl       | application/octet-stream | [] <urn:x> 1 . <ann> <e> <bob> .
            ''               | application/json         | [{"source": "ann", "target": "bob"}]
            name=/etc/passwd | text/xml | <graphml><graph><edge source="ann" target="bob"/></graph></graphml>
            """)
    void formatIsToldByTheContentItsTypeOrItsName(String options, String type, String body) {
        HttpResponse<String> response = load(options, type, body.getBytes(UTF_8));

        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        assertThat(running.rows(EDGES))
                .singleElement(STRING)
                .endsWith("bob,1.0e0")
                .doesNotStartWith("file:");
    }

    @Test
    void dryRunReportsAndStoresNothing() {
        assertThat(load("dry-run", RATINGS).body()).contains("\"edges\": 2", "looks like a weight");
        assertThat(running.rows("SELECT * { ?s ?p ?o }")).isEmpty();
        assertThat(running.surf().prefixes()).doesNotContainKey("node");
    }

    @Test
    void archivesAndCharsetsAreRead() throws IOException {
        assertThat(load("", "application/zip", zipped("graph/knows.csv", RATINGS))
                        .body())
                .contains("rating looks like a weight");
        assertThat(load("name=likes.csv.gz", "application/gzip", gzipped(RATINGS))
                        .statusCode())
                .isEqualTo(200);
        load(
                "name=meets",
                "text/csv; charset=windows-1250",
                "source,target\nann,Łucja\n".getBytes(Charset.forName("windows-1250")));

        assertThat(running.rows("SELECT ?id { node:ann :likes/fz:id 'bob' ; :meets/fz:id ?id }"))
                .containsExactly("Łucja,1.0e0");
    }

    @Test
    void whatUnpacksPastTheLimitIsRefused() throws IOException {
        String large = RATINGS + "ann,bob,1\n".repeat(MOST_BYTES);

        assertThat(List.of(RATINGS.repeat(MOST_BYTES / 30).getBytes(UTF_8), gzipped(large), zipped("e.csv", large)))
                .allSatisfy(body ->
                        assertThat(load("", "text/csv", body).statusCode()).isEqualTo(413));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            degree-property=rating | is not between 0 and 1
            edge-lable=e           | Did you mean 'edge-label'?
            degree-range=1         | --degree-range takes two
            replace&delete         | --delete
            loc=/tmp               | no option 'loc'
            columns=%40/etc/passwd | source
            """)
    void faultLeavesNothing(String options, String message) {
        HttpResponse<String> response = load(options, RATINGS);

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).contains(message).doesNotContain("root:");
        assertThat(running.rows("SELECT * { ?s ?p ?o }")).isEmpty();
    }

    @Test
    void fileCannotMakeTheServerReadOrFetch(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hush");
        String entity = "<?xml version=\"1.0\"?><!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
        try (OtherServer other = new OtherServer()) {
            List<String> bodies = List.of(
                    entity
                            + "<graphml><key id='k' for='node' attr.name='k'/><graph>"
                            + "<node id='a'><data key='k'>&e;</data></node></graph></graphml>",
                    entity + "<gexf><graph><nodes><node id='a' label='a'/></nodes></graph><meta>&e;</meta></gexf>",
                    entity + "<rdf:RDF xmlns:rdf='" + RDF.uri
                            + "'><rdf:Description rdf:about='urn:a'>"
                            + "<rdf:value>&e;</rdf:value></rdf:Description></rdf:RDF>",
                    entity
                            + "<TriX><graph><triple><uri>urn:a</uri><uri>urn:p</uri>"
                            + "<plainLiteral>&e;</plainLiteral></triple></graph></TriX>",
                    "LOAD CSV FROM '" + secret.toUri() + "' AS row CREATE ({text: row[0]})",
                    "{\"@context\": \"" + other.url("/context") + "\", \"@id\": \"urn:a\"}");

            assertThat(bodies)
                    .allSatisfy(body -> assertThat(load("", body).body()).doesNotContain("hush"));
            assertThat(running.rows("SELECT * { ?s ?p ?o }")).noneMatch(row -> row.contains("hush"));
            assertThat(other.requests).hasValue(0);
        }
    }

    @Test
    void readOnlyServerRefusesAndOnlyPostLoads() {
        assertThat(send(running.get("ds/load")).statusCode()).isEqualTo(405);
        try (Running closed = Running.on(Surf.inMemory(), Writing.NOTHING)) {
            assertThat(send(closed.post("ds/load", "text/csv", RATINGS)).statusCode())
                    .isEqualTo(403);
        }
    }
}
