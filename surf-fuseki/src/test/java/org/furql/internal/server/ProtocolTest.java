package org.furql.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.furql.internal.server.Running.encoded;
import static org.furql.internal.server.Running.send;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.rdfconnection.RDFConnection;
import org.apache.jena.rdfconnection.RDFConnectionRemote;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.sparql.resultset.ResultsReader;
import org.apache.jena.sparql.sse.SSE;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.query.QueryResults;
import org.eclipse.rdf4j.query.TupleQuery;
import org.eclipse.rdf4j.repository.RepositoryConnection;
import org.eclipse.rdf4j.repository.sparql.SPARQLRepository;
import org.furql.Surf;
import org.furql.internal.server.Settings.Writing;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProtocolTest {
    private static final String TRUSTED = "SELECT ?b { <urn:ann> <urn:trusts> ?b }";
    private static final String TRUSTED_CSV = "b,degree\r\nurn:bob,0.8e0\r\nurn:cy,0.3e0\r\n";

    private static Running running;

    @BeforeAll
    static void start() {
        Surf surf = Running.friends(Running.loaded("data/team.cypher"));
        surf.update("""
                INSERT DATA {
                  GRAPH <urn:g> { <urn:ann> <urn:trusts> <urn:dee> {| fz:degree 0.5 |} }
                  GRAPH <urn:h> { <urn:ann> <urn:trusts> <urn:eve> }
                }""");
        running = Running.on(surf, Writing.NOTHING);
    }

    @AfterAll
    static void stop() {
        running.close();
    }

    @Test
    void getAndBothPostsGiveTheSameRankedAnswers() {
        String field = "query=" + encoded(TRUSTED);
        assertThat(List.of(
                        running.get("ds/furql?" + field),
                        running.post("ds/furql", Running.FORM, field),
                        running.post("ds/furql", Running.QUERY, TRUSTED)))
                .allSatisfy(request -> assertThat(
                                send(request.header("Accept", "text/csv")).body())
                        .isEqualTo(TRUSTED_CSV));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            */*                                       |             | application/sparql-results+json
            application/sparql-results+xml            |             | application/sparql-results+xml
            text/csv;q=0.5, text/tab-separated-values |             | text/tab-separated-values
            image/png, text/csv;q=0.1                 |             | text/csv
            */*                                       | ?format=xml | application/sparql-results+xml
            """)
    void formatIsNegotiated(String accept, String parameter, String type) {
        HttpResponse<String> response =
                send(running.post("ds/furql" + Objects.toString(parameter, ""), Running.QUERY, TRUSTED)
                        .header("Accept", accept));
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(ResultsReader.create()
                        .lang(RDFLanguages.contentTypeToLang(type))
                        .build()
                        .readRowSet(new ByteArrayInputStream(response.body().getBytes(UTF_8)))
                        .stream())
                .hasSize(2);
    }

    @Test
    void formatThatCannotHoldAnswersIsNotAcceptable() {
        assertThat(send(running.post("ds/furql", Running.QUERY, TRUSTED).header("Accept", "image/png")))
                .returns(406, HttpResponse::statusCode);
    }

    @Test
    void csvIsTheW3csWithNoGuardAgainstFormulas() {
        assertThat(running.query("ds/furql", "SELECT ('=1,é' AS ?f) (BNODE() AS ?b) {}")
                        .body())
                .isEqualTo("f,b,degree\r\n\"=1,é\",_:b0,1.0e0\r\n");
    }

    @Test
    void protocolsGraphsTakeThePlaceOfFrom() {
        String from = "SELECT ?b FROM <urn:h> { <urn:ann> <urn:trusts> ?b }";
        assertThat(running.query("ds/furql", from).body()).isEqualTo("b,degree\r\nurn:eve,1.0e0\r\n");
        assertThat(running.query("ds/furql?default-graph-uri=urn:g", from).body())
                .isEqualTo("b,degree\r\nurn:dee,0.5e0\r\n");
        assertThat(running.query("ds/furql?named-graph-uri=urn:g", "SELECT ?g { GRAPH ?g { ?a <urn:trusts> ?b } }")
                        .body())
                .isEqualTo("g,degree\r\nurn:g,0.5e0\r\n");
    }

    @Test
    void badQueryGetsTheCommandsMessageWhateverItsCharacters() {
        String text = "SELECT ?é { ?é <urn:âge> ?n FILTER (?n IS jeune) }";
        HttpResponse<String> response = running.query("ds/furql", text);
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body())
                .startsWith("query:1:43: ")
                .isEqualTo(catchThrowable(() -> running.surf().select(text)).getMessage() + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interpretation=best", "timeout=soon", "timeout=-1"})
    void badParameterIsNamed(String parameter) {
        HttpResponse<String> response = running.query("ds/furql?" + parameter, TRUSTED);
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(response.body()).startsWith(parameter.split("=")[0] + " takes");
    }

    @Test
    void textThatIsNotUtf8IsRefusedRatherThanGuessed() {
        byte[] latin = "ASK { ?s ?p 'é' }".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(List.of(
                        running.post("ds/furql", Running.QUERY, "").POST(BodyPublishers.ofByteArray(latin)),
                        running.post("ds/furql", Running.FORM, "query=ASK%7B%3Fs%3Fp'%E9'%7D"),
                        running.get("ds/furql?query=ASK%7B%3Fs%3Fp'%E9'%7D")))
                .allSatisfy(request -> assertThat(send(request).statusCode()).isEqualTo(400));
    }

    @Test
    void fusekisOwnRoutesKnowNothingOfDegrees() {
        assertThat(List.of("ds/sparql", "ds/query", "ds"))
                .allSatisfy(route -> assertThat(
                                running.query(route, TRUSTED + " ORDER BY ?b").body())
                        .isEqualTo("b\r\nurn:bob\r\nurn:cy\r\n"));
        assertThat(send(running.get("ds/data?graph=urn:h").header("Accept", "text/turtle"))
                        .body())
                .contains("<urn:eve>");
        assertThat(send(running.get("$/ping")).statusCode()).isEqualTo(200);
        assertThat(send(running.get("$/metrics")).body()).contains("fuseki_requests", "endpoint=\"furql\"");
    }

    @Test
    void anotherStoreIsServedByTheFuzzyRouteAlone() {
        try (Running front = Running.on(Surf.remote(running.url("ds/sparql").toString()), Writing.NOTHING)) {
            assertThat(front.query("ds/furql", TRUSTED).body()).isEqualTo(TRUSTED_CSV);
            assertThat(front.query("ds/sparql", TRUSTED).statusCode()).isBetween(404, 405);
        }
    }

    @Test
    void jenasClientNeedsNoChange() {
        try (RDFConnection connection = RDFConnectionRemote.service(
                        running.url("ds/furql").toString())
                .parseCheckSPARQL(false)
                .build()) {
            List<Double> degrees = new ArrayList<>();
            connection.querySelect(
                    TRUSTED + " CUT 0.5",
                    row -> degrees.add(row.getLiteral("degree").getDouble()));
            assertThat(degrees).containsExactly(0.8);
            assertThat(connection.queryAsk("ASK { <urn:ann> <urn:trusts> <urn:cy> } CUT 0.5"))
                    .isFalse();
            assertThat(connection
                            .queryConstruct("CONSTRUCT WHERE { <urn:ann> <urn:trusts> ?b }")
                            .getGraph()
                            .find()
                            .toList())
                    .contains(SSE.parseTriple("(<urn:ann> <urn:trusts> <urn:bob>)"));
            List<Integer> sums = new ArrayList<>();
            connection.querySelect(
                    "RETURN size(\"ab\") + 1",
                    row -> sums.add(row.getLiteral("size(\"ab\") + 1").getInt()));
            assertThat(sums).containsExactly(3);
        }
    }

    @Test
    void rdf4jsClientNeedsNoChange() {
        SPARQLRepository repository =
                new SPARQLRepository(running.url("ds/furql").toString());
        try (RepositoryConnection connection = repository.getConnection()) {
            TupleQuery fuzzy = connection.prepareTupleQuery(TRUSTED + " CUT 0.5");
            fuzzy.setMaxExecutionTime(30);
            assertThat(QueryResults.asList(fuzzy.evaluate()))
                    .extracting(row -> ((Literal) row.getValue("degree")).doubleValue())
                    .containsExactly(0.8);
            String cypher = "MATCH p = (a)-[r]->(b) RETURN a, r, p, a.name < \"zz\" LIMIT 1";
            assertThat(QueryResults.asList(connection.prepareTupleQuery(cypher).evaluate()))
                    .extracting(row -> row.getValue("a.name < \"zz\"").stringValue())
                    .containsExactly("true");
            assertThat(connection.prepareBooleanQuery("ASK { <urn:ann> ?p ?o }").evaluate())
                    .isTrue();
            assertThat(QueryResults.asModel(connection
                            .prepareGraphQuery("CONSTRUCT WHERE { <urn:ann> <urn:trusts> ?b }")
                            .evaluate()))
                    .anyMatch(triple -> triple.getObject().stringValue().equals("urn:bob"));
        } finally {
            repository.shutDown();
        }
    }
}
