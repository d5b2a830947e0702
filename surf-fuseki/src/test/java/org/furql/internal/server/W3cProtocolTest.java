package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.jena.rdf.model.ResourceFactory.createProperty;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.rdf.model.RDFList;
import org.apache.jena.rdf.model.RDFNode;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.rdf.model.Statement;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFDataMgr;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.resultset.SPARQLResult;
import org.apache.jena.vocabulary.RDFS;
import org.furql.Surf;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The W3C's tests of the SPARQL 1.1 Protocol: those of queries on {@code /ds/furql}, the rest on the other routes. */
class W3cProtocolTest {
    private static final Path FOLDER = Running.ROOT.resolve("../shared/w3c/sparql11/protocol");
    private static final String MF = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#";
    private static final String HT = "http://www.w3.org/2011/http#";
    private static final String UT = "http://www.w3.org/2009/sparql/tests/test-update#";
    private static final String CNT = "http://www.w3.org/2011/content#";

    private static Running running;

    @BeforeAll
    static void start() {
        running = Running.on(Surf.inMemory(), Writing.UPDATES);
    }

    @AfterAll
    static void stop() {
        running.close();
    }

    @TestFactory
    Stream<DynamicTest> everyRequestGetsTheResponseThatTheManifestExpects() {
        assumeTrue(Files.exists(FOLDER), "the W3C's tests are not in ../shared");
        Model manifest =
                RDFDataMgr.loadModel(FOLDER.resolve("manifest.ttl").normalize().toString());
        List<Resource> tests = list(
                manifest.listSubjectsWithProperty(createProperty(MF, "entries")).next(), MF + "entries");
        assertThat(tests).hasSizeGreaterThan(30);
        return tests.stream().map(test -> dynamicTest(test.getLocalName(), () -> run(test)));
    }

    private static void run(Resource test) throws IOException {
        running.surf().update("DROP ALL");
        for (Statement data :
                test.listProperties(createProperty(UT, "graphData")).toList()) {
            String triples = Files.readString(Path.of(
                    URI.create(resource(data.getResource(), UT + "graph").getURI())));
            String graph = data.getProperty(RDFS.label).getString();
            running.surf().update("INSERT DATA { GRAPH <" + graph + "> { " + triples + " } }");
        }
        for (Resource request : list(resource(test, MF + "action"), HT + "requests")) {
            Resource expected = resource(request, HT + "resp");
            boolean isUpdate = test.getLocalName().contains("update")
                    && text(expected, MF + "expectedFormat").isEmpty();
            check(expected, Running.send(request(request, isUpdate ? "ds/update" : "ds/furql")));
        }
    }

    private static HttpRequest.Builder request(Resource request, String route) {
        HttpRequest.Builder built =
                running.get(text(request, HT + "absolutePath").replaceFirst("^/sparql/", route));
        for (Resource header : list(request, HT + "headers")) {
            built.header(text(header, HT + "fieldName"), text(header, HT + "fieldValue"));
        }
        Resource body = resource(request, HT + "body");
        return built.method(
                text(request, HT + "methodName"),
                body == null
                        ? BodyPublishers.noBody()
                        : BodyPublishers.ofString(
                                text(body, CNT + "chars"), Charset.forName(text(body, CNT + "characterEncoding"))));
    }

    private static void check(Resource expected, HttpResponse<String> response) {
        assertThat(expected.listProperties(createProperty(MF, "expectedStatus"))
                        .mapWith(status -> status.getResource().getLocalName())
                        .toList())
                .as(response.body())
                .contains("StatusCode" + response.statusCode() / 100 + "xx");
        String format = text(expected, MF + "expectedFormat");
        if (format.isEmpty()) {
            return;
        }
        Lang lang = RDFLanguages.contentTypeToLang(
                ContentType.create(response.headers().firstValue("Content-Type").orElseThrow()));
        if (format.equals("RDF")) {
            assertThat(RDFParser.fromString(response.body(), lang).toGraph()).isNotNull();
            return;
        }
        SPARQLResult result = ResultsReader.create()
                .lang(lang)
                .build()
                .readAny(new ByteArrayInputStream(response.body().getBytes(UTF_8)));
        assertThat(result.isBoolean()).isEqualTo(format.equals("boolean"));
        String truth = text(expected, MF + "expectedBoolean");
        if (!truth.isEmpty()) {
            assertThat(result.getBooleanResult()).hasToString(truth);
        }
    }

    private static Resource resource(Resource subject, String property) {
        return subject.getPropertyResourceValue(createProperty(property));
    }

    private static String text(Resource subject, String property) {
        Statement found = subject.getProperty(createProperty(property));
        return found == null ? "" : found.getString();
    }

    private static List<Resource> list(Resource subject, String property) {
        Resource head = resource(subject, property);
        return head == null
                ? List.of()
                : head.as(RDFList.class).mapWith(RDFNode::asResource).toList();
    }
}
