package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.Surf;
import org.furql.internal.score.Logic;
import org.furql.internal.why.Part;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutesTest {
    private static Served albums;
    private static String most;

    @BeforeAll
    static void start() throws IOException {
        albums = Served.of(Served.loaded("data/albums.ttl"));
        most = Files.readString(Served.ROOT.resolve("data/most-albums.furql"));
    }

    @AfterAll
    static void stop() {
        albums.close();
    }

    private static List<String> lines(String route, String query) {
        return albums.ask(route, query, Result.class).table().rows().stream()
                .map(row -> row.position() + " " + row.cells().get(0).text() + " "
                        + row.degrees().stream()
                                .map(degree -> Math.round(degree * 100))
                                .toList())
                .toList();
    }

    @Test
    void rowsHaveAllThreeDegreesAndThoseOfOtherInterpretationsComeLast() {
        assertThat(lines("answers", most))
                .containsExactly(
                        "0 :basalt [100, 87, 83]",
                        "1 :aurora [89, 52, 57]",
                        "2 :cinder [49, 38, 33]",
                        "-1 :delta [0, 30, 30]");
        assertThat(lines("answers?interpretation=owa&cut=0.3", most))
                .hasSize(4)
                .endsWith("2 :cinder [49, 38, 33]", "3 :delta [0, 30, 30]");
    }

    /** The degrees are those of the first test. No answer is told from another by what it shows. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SELECT ?band                               | LIMIT 1 OFFSET 1        | [89, 52, 57]
        SELECT ?band                               | CUT 0.8                 | [100, 87, 83] [89, 52, 57]
        SELECT ?band (DEGREE() AS ?d)              | CUT 0.45                | [100, 87, 83] [89, 52, 57] [49, 38, 33]
        SELECT DISTINCT ?band (DEGREE() AS ?d)     | CUT 0.45                | [100, 87, 83] [89, 52, 57] [49, 38, 33]
        SELECT (ROUND(10 * DEGREE()) AS ?d)        | ORDER BY ?band LIMIT 2  | [89, 52, 57] [100, 87, 83]
        SELECT (1 AS ?same) (RAND() AS ?r)         | ORDER BY DESC(?band) LIMIT 1 | [49, 38, 33] [0, 30, 30]
        """)
    void degreesAreTrueWhateverIsSelectedOrSlicedOff(String select, String modifiers, String degrees) {
        assertThat(lines("answers", most.replace("SELECT ?band", select) + modifiers).stream()
                        .map(line -> line.substring(line.indexOf('[')))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(degrees);
    }

    @Test
    void degreesAreTrueInFudgeToo() {
        String query = most.substring(0, most.indexOf("SELECT")) + """
            DEFINEASC strong AS (0, 1)
            MATCH (b)-[:recommends|ST IS strong]->(x) WHERE x.date IS recent
                WITH b HAVING most(x) ARE ( x.rating IS high )
            RETURN b.age > 0, [b], degree() ORDER BY b.age LIMIT 2""";

        assertThat(lines("answers", query)).containsExactly("0 true [89, 52, 57]", "1 true [49, 38, 33]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        MATCH ({age: 4})-[:friend|ST IS s]->({age: 12}) RETURN 1                   # 0.4
        MATCH ({age: 4})-[(friend+)|ST IS s]->({age: 22}) RETURN 1                 # 0.7
        MATCH ({age: 4})-[((friend.friend)|ST IS s).friend]->({age: 22}) RETURN 1  # 0.8
        """)
    void conditionOnStrengthMarksTheEdgeThatDecidesIt(String query, double degree) {
        assertThat(causes(albums.whyFirst("DEFINEASC s AS (0, 1) " + query).reason())
                        .filter(cause -> cause.weakest() && cause.triple() != null))
                .extracting(cause -> cause.triple().degree())
                .containsExactly(degree);
    }

    private static Stream<Why.Cause> causes(Why.Cause cause) {
        return Stream.concat(Stream.of(cause), cause.parts().stream().flatMap(RoutesTest::causes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SELECT * { FILTER (1 != ':frend') ?a :frend ?b }     | 38 | 6
        SELECT * { ?a <http://example.org/music/frend> ?b }  | 15 | 32
        MATCH (frend)-[:frend]->(b) RETURN b                 | 16 | 6
        MATCH (a) RETURN a.aeg                               | 20 | 3
        """)
    void hintHasThePlaceOfTheNameThatItIsAbout(String query, int column, int length) {
        assertThat(albums.ask("answers", query.replace("':frend'", "\":frend\""), Result.class)
                        .warnings())
                .extracting(Remark::place)
                .containsExactly(new Remark.Place(1, column, length));
    }

    @Test
    void statementThatNamesItsInterpretationIsNotCompared() {
        assertThat(lines("answers", most + " USING DECOMPOSITION"))
                .startsWith("0 :basalt []")
                .hasSize(4);
    }

    /** Zadeh puts one twin first, and the other two interpretations the other. */
    @Test
    void nodesThatReadAlikeKeepTheirOwnDegrees() {
        albums.surf().update("""
                INSERT DATA {
                  :one fz:id "1" ; :name "Twin" ; :likes :p {| fz:degree 0.8 |} , :q {| fz:degree 0.8 |} .
                  :two fz:id "2" ; :name "Twin" ; :likes :r , :s .
                  :p :score 8 . :q :score 8 . :r :score 9 . :s :score 9 .
                }""");
        String query = """
                DEFINEQRELATIVEASC share AS (0, 1) DEFINEASC strong AS (0, 1) DEFINEASC good AS (0, 10)
                MATCH (a)-[:likes|ST IS strong]->(x) WITH a HAVING share(x) ARE ( x.score IS good ) RETURN a""";

        assertThat(lines("answers", query))
                .containsExactly("0 ({name: \"Twin\"}) [100, 80, 80]", "1 ({name: \"Twin\"}) [90, 90, 90]");
    }

    @Test
    void cutKeepsPositionsWhereTheOrderIsNotByDegree() {
        assertThat(lines("answers?cut=0.7", "SELECT ?x { :cinder :recommends ?x } ORDER BY ?x"))
                .containsExactly("1 :northbound []", "2 :quarry []");
    }

    @Test
    void reasonsNameTheLogicThatJoinsThem() {
        Why why = albums.whyFirst("LOGIC PRODUCT SELECT * { :aurora :friend :cinder . :basalt :friend :aurora }");

        assertThat(why.logic()).isEqualTo(Logic.PRODUCT);
        assertThat(why.reason().parts()).hasSize(2);
        assertThat(why.reason().degree()).isEqualTo(0.9 * 0.6);
    }

    @Test
    void largeResultComesInBlocks() {
        String query = "UNWIND range(1, 2500) AS n RETURN n";
        Block first = albums.ask("answers", query, Result.class).table();

        assertThat(List.of(first.total(), first.rows().size())).containsExactly(2500, Block.MOST_ROWS);
        assertThat(List.of("offset=2498", "offset=9999", "position=2000"))
                .allSatisfy(spot ->
                        assertThat(lines("answers?" + spot, query)).hasSize(500).startsWith("2000 2001 []"));
    }

    @Test
    void askAndConstructHaveResultsOfTheirOwn() {
        assertThat(albums.ask("answers", "ASK { :echo :creator ?x }", Result.class)
                        .truth())
                .isFalse();
        assertThat(albums.ask("answers", "CONSTRUCT WHERE { :delta :friend ?x }", Result.class)
                        .turtle())
                .contains(":basalt", "0.7");
        assertThat(albums.post("download?format=ttl", "DESCRIBE :echo").body()).contains(":oldStone");
    }

    @Test
    void anotherStoreIsQueriedAndExplainedButNotScanned() {
        String prefix = "PREFIX : <http://example.org/music/>\n";
        try (Served front = Served.of(Surf.remote(albums.server().url() + "ds/sparql"))) {
            Overview overview = front.ask("overview", "", Overview.class);

            assertThat(overview.remote()).isTrue();
            assertThat(front.ask("answers", overview.examples().get(0).text(), Result.class)
                            .table()
                            .total())
                    .isEqualTo(10);
            assertThat(front.post("samples", prefix + most).body()).isEqualTo("[]");
            assertThat(front.ask("answers", prefix + most, Result.class).table())
                    .isEqualTo(albums.ask("answers", most, Result.class).table());
            assertThat(front.whyFirst(prefix + "MATCH (a {age: 12}) RETURN a")
                            .reason()
                            .degree())
                    .isEqualTo(1);
        }
    }

    @Test
    void faultComesWithItsPlace() {
        HttpResponse<String> response = albums.post("check", "SELECT * {\n  FILTER ('😀' IS recnet) }");

        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(new Gson().fromJson(response.body(), Remark.class).place()).isEqualTo(new Remark.Place(2, 18, 6));
    }

    @Test
    void reasonsOfAHugeGroupAreBounded() {
        String query =
                "DEFINEQRELATIVEASC q AS (0, 1) UNWIND range(1, 5000) AS n HAVING q(n) ARE ( n > 1000 ) RETURN 1";
        Why.Cause statement = albums.whyFirst(query).reason().parts().get(0);

        assertThat(statement.kind()).isEqualTo(Part.Kind.STATEMENT);
        assertThat(statement.parts()).hasSizeBetween(10, 200);
        assertThat(statement.parts().size() + statement.omitted()).isEqualTo(5000);
        assertThat(statement.text()).contains("4000 / 5000 = 0.8");
    }

    @Test
    void edgeInFudgeHasItsOwnDegreeThoughItGivesItsRowOne() {
        Why why = albums.whyFirst("MATCH (a {age: 12})-[:friend]->(b) RETURN b, [b]");

        assertThat(why.reason().degree()).isEqualTo(1);
        assertThat(why.reason().parts())
                .filteredOn(part ->
                        part.triple() != null && part.triple().predicate().equals(":friend"))
                .extracting(part -> part.triple().degree())
                .containsExactly(0.7);
    }

    @Test
    void downloadHeedsTheCutAndGuardsAgainstFormulas() {
        String query = "SELECT ?x ('=1+1' AS ?sum) { :aurora :friend ?x }";

        assertThat(albums.post("download?format=csv&cut=0.5", query).body().lines())
                .containsExactly("x,sum,degree", "http://example.org/music/cinder,'=1+1,0.9e0");
        assertThat(albums.post("download?format=json", query).body()).contains("music/delta", "\"=1+1\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "answers?cut=2",
                "answers?cut=NaN",
                "answers?offset=-1",
                "answers?interpretation=x",
                "why?run=",
                "download",
                "download?format=ttl"
            })
    void badParameterIsRefused(String route) {
        assertThat(albums.post(route, "SELECT * {}").statusCode()).isEqualTo(400);
    }

    @Test
    void pageComesUnderAStrictPolicyAndIsNotSentTwice() {
        HttpResponse<String> page = Served.send(albums.get("")).join();
        String version = page.headers().firstValue("ETag").orElseThrow();

        assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(Served.send(albums.get("").header("If-None-Match", version))
                        .join()
                        .statusCode())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(strings = {"main.js", "ace/css/ace.css", "ace/src-min-noconflict/ace.js", "d3/dist/d3.min.js"})
    void filesComeFromTheJars(String file) {
        assertThat(Served.send(albums.get("$/workbench/" + file)).join().statusCode())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Routes.class", "ace/kitchen-sink.html", "ace/css/%2e%2e/esm-resolver.js", "absent.js"})
    void nothingElseOnTheClassPathIsServed(String file) {
        assertThat(Served.send(albums.get("$/workbench/" + file)).join().statusCode())
                .isIn(400, 404);
    }
}
