package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CypherScriptTest extends LoadingFixture {
    private LoadReport run(String script) throws IOException {
        return surf.load(file("g.cypher", script));
    }

    @Test
    void createMakesLabelsTypedPropertiesAndDegrees() throws IOException {
        run("""
                CREATE (a:Person:`Film star` {name: 'Ann', born: 1964, tall: true, roles: ['Neo', 'Tom'], gone: null})
                CREATE (a)<-[:knows {fdegree: 0.25}]-(:Person {name: 'Bob'}), (a)-[:knows]->(a)
                WITH a MATCH (a)-[*]-(b) RETURN count(b) LIMIT 10""");

        assertThat(stored.count("""
                ?a a g:Person, g:Film%20star; g:born 1964; g:tall true; g:roles "Neo", "Tom"; g:knows ?a; fz:id [] .
                ?b g:name "Bob"; g:knows ?a FILTER NOT EXISTS { ?a g:gone [] }""")).isOne();
        assertThat(stored.degrees().values()).containsExactly(0.25);
    }

    @Test
    void mergeFindsWhatIsThereAndCreatesTheRest() throws IOException {
        LoadReport report = run("""
                UNWIND [['a', 'b'], ['b', 'a'], ['a', 'c'], ['a', 'b']] AS pair
                MERGE (x:P {name: pair[0]}) MERGE (y:P {name: pair[1]})
                MERGE (x)-[r:met]-(y) ON CREATE SET r.times = 1 ON MATCH SET r.times = r.times + 1;
                MATCH ()-[r:met]->() SET r.fdegree = r.times / 4.0""");

        assertThat(stored.count("?n a g:P")).isEqualTo(3);
        assertThat(report.edges()).isEqualTo(2);
        assertThat(stored.degrees().values()).containsExactlyInAnyOrder(0.75, 0.25);
    }

    @Test
    void lookUpsFollowSetRemoveAndDelete() throws IOException {
        LoadReport report = run("""
                CREATE (:A {k: 1, x: 1}), (:A {k: 2}), (:A {k: 3})-[:r]->(:B);
                MATCH (n {k: 1.0}) SET n = {k: 5}, n += {y: 2}, n:C REMOVE n:A;
                MATCH (n {k: 3}) DETACH DELETE n;
                MATCH (n {k: 1}) SET n.wrong = true;
                MATCH (n:C), (m:A) WHERE n.k = 5 AND 2 = m.k AND NOT (n)--(m) CREATE (n)-[:s]->(m);
                MATCH (n:B) OPTIONAL MATCH (n)<--(m)
                FOREACH (_ IN CASE WHEN m IS NULL THEN [1] ELSE [] END | SET n:Alone);
                MATCH (n) WITH n ORDER BY n.k DESC SKIP 1 LIMIT 1 SET n:Second;
                MATCH (n) WITH count(*) AS total, sum(n.k) AS sum CREATE (:Summary {total: total, sum: sum})""");

        assertThat(stored.count(
                        "?n a g:C, g:Second; g:k 5; g:y 2; g:s [ g:k 2 ] . [] a g:Alone . [] g:total 3; g:sum 7"))
                .isOne();
        assertThat(stored.has("{ ?n g:x [] } UNION { ?n g:wrong [] } UNION { ?n g:r [] } UNION { ?n a g:A, g:C }"))
                .isFalse();
        assertThat(report.warnings()).singleElement().asString().contains("g.cypher:4:1: MATCH found nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            7 / 2 + -7 % 2 :: 2
            'a' + 1 + toUpper(substring('xyz', 1)) :: "a1YZ"
            toInteger('4.7') + size(split('a,,b', ',')) :: 7
            coalesce(null + 1, toFloat('x'), round(2.345, 2)) :: "2.35"^^xsd:double
            coalesce(2 IN [1, null], null = null, null AND true, 1 < 'a', 'unknown') :: "unknown"
            [x IN range(9, 0, -3) WHERE x > 0 | x * 2][-1] :: 6
            [1, 2, 3][1..][0] :: 2
            1 < 2 <= 2 AND single(x IN [1, 2] WHERE x = 2) :: true
            date('2018-10-31') :: "2018-10-31"^^xsd:date
            date({year: 2018, month: 3}) :: "2018-03-01"^^xsd:date
            datetime('2018-10-31T12:50') :: "2018-10-31T12:50:00Z"^^xsd:dateTime
            datetime('2018-07-01T12:50:35.556+02:00[Europe/Rome]') :: "2018-07-01T12:50:35.556+02:00"^^xsd:dateTime
            localtime('12:50:35') :: "12:50:35"^^xsd:time
            duration('P5M1DT12H') :: "P5M1DT12H"^^xsd:duration
            """)
    void expressionsHaveCyphersValues(String expression, String literal) throws IOException {
        run("CREATE ({v: " + expression + "})");

        assertThat(stored.has("?n g:v ?v FILTER sameTerm(?v, " + literal + ")"))
                .as("%s", stored.quads())
                .isTrue();
    }

    @Test
    void apocsSeparateFilesLoadInAnyOrderAndLeaveNoScaffolding() throws IOException {
        Path cleanup = file("g.cleanup.cypher", """
                MATCH (n:`UNIQUE IMPORT LABEL`) WITH n LIMIT 20000
                REMOVE n:`UNIQUE IMPORT LABEL` REMOVE n.`UNIQUE IMPORT ID`;
                DROP CONSTRAINT UNIQUE_IMPORT_NAME;""");
        Path edges = file("edges.txt", """
                :begin
                :param rows => [{start: {_id:0}, end: {_id:1}, properties:{fdegree:0.5}}]
                UNWIND $rows AS row
                MATCH (start:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row.start._id})
                MATCH (end:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row.end._id})
                CREATE (start)-[r:KNOWS]->(end) SET r += row.properties;
                :commit""");
        Path nodes = file("nodes", """
                // Told from its content.
                CALL db.awaitIndexes(300);
                UNWIND [{_id:0, properties:{name:"Ann"}}, {_id:1, properties:{name:"Bob"}}] AS row
                CREATE (n:`UNIQUE IMPORT LABEL`{`UNIQUE IMPORT ID`: row._id}) SET n += row.properties SET n:Person;""");

        assertThat(surf.load(cleanup, edges, nodes).warnings()).isEmpty();
        Set<Quad> first = stored.quads();
        surf.load(nodes, edges, cleanup);

        assertThat(stored.count("[ a g:Person; g:name 'Ann' ] g:KNOWS [ g:name 'Bob' ]"))
                .isOne();
        assertThat(stored.quads()).isEqualTo(first);
        assertThat(first.toString()).doesNotContain("UNIQUE");
    }

    @Test
    void idsComeFromWhatAScriptBuildsAndNotFromItsLayout() throws IOException {
        run("CREATE (a {k: 1})-[:r]->(b {k: 2})");
        surf.load(file(
                "same.cql", "// Again\r\ncreate (x {k:1})\r\n  -[:r]->(y {k:2});".getBytes(StandardCharsets.UTF_16)));
        assertThat(stored.count("?n fz:id []")).isEqualTo(2);

        run("CREATE (a {k: 1})-[:s]->(b {k: 2})");
        assertThat(stored.count("?n fz:id []")).isEqualTo(4);
    }

    @Test
    void scriptThatClearsTheDatabaseSparesOtherFiles() throws IOException {
        LoadReport report =
                surf.load(file("a.cypher", "CREATE (:A)"), file("b.cypher", "MATCH (n) DETACH DELETE n; CREATE (:B)"));

        assertThat(stored.count("?n a ?label")).isEqualTo(2);
        assertThat(report.warnings()).singleElement().asString().contains("DELETE left");
    }

    @Test
    void variableFromAnEarlierStatementIsPointedOut() throws IOException {
        assertThat(run("CREATE (a:A), (b:B);\nCREATE (a)-[:r]->(b)").warnings())
                .singleElement()
                .asString()
                .contains("g.cypher:2:8: this variable is new", "2 times");
    }

    @Test
    @Timeout(20)
    void lookUpsByKeyAndAtAHubDoNotScan() throws IOException {
        StringBuilder script = new StringBuilder("CREATE (:Hub {id: -1});\n");
        for (int i = 0; i < 30_000; i++) {
            script.append("MERGE (:N {kind: 0, id: %d});\n".formatted(i))
                    .append("MATCH (h:Hub), (n:N) WHERE n.id = %d MERGE (h)-[:r]->(n);\n".formatted(i));
        }

        assertThat(run(script.toString()).edges()).isEqualTo(30_000);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            CREATE (a)-[:r]-(b) :: 2:11: a new relationship needs one direction
            CREATE (a)-->(b) :: 2:11: a new relationship needs exactly one type
            CREATE (a), (a:X) :: 2:14: 'a' is already defined
            CREATE ({name: Ann}) :: 2:16: unknown variable 'Ann'
            CREATE (a), ({k: {j: a}}) :: 2:14: the property 'k' cannot hold a node
            CREATE ({k: $p}) :: 2:13: this parameter has no value
            CREATE ({k: timestamp()}) :: 2:13: timestamp() would give another graph
            CREATE ({k: date('31.12.2024')}) :: 2:18: '31.12.2024' is not a date
            CREATE ({k: 1 / 0}) :: 2:13: this divides by zero
            MERGE ({k: null}) :: 2:8: MERGE cannot look for 'k'
            MATCH (a)-[*]->(b) SET a.k = 1 :: 2:10: a relationship of variable length is not supported
            MATCH (a) WHERE id(a) = 0 SET a.k = 1 :: 2:17: the function id is not supported
            MATCH (a) DELETE a :: 2:11: this deletes a node that still has relationships
            CALL apoc.create.node(['A'], {}) :: 2:6: the procedure apoc.create.node is not supported
            CALL { CREATE () } :: 2:1: CALL with a subquery is not supported
            RETURN 1 CREATE () :: 2:17: nothing can follow RETURN
            :rollback :: 2:2: a script cannot roll back
            CREATE ()-[:r {fdegree: 7}]->() :: 2:25: the degree 7
            """)
    void whatIsNotUnderstoodStopsTheLoadAtItsPosition(String statement, String message) {
        assertThatThrownBy(() -> run("CREATE (:A)-[:r]->(:B);\r\n" + statement))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("g.cypher:" + message);
        assertThat(stored.quads()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"movies/movies.cypher, 171, 253", "arabic-grammar/export.cypher, 136, 156"})
    void publicScriptsLoad(String name, int nodes, int edges) {
        Path script = Path.of(System.getProperty("surf.root"), "../shared/data", name);
        assumeTrue(Files.exists(script), "there is no " + script);

        assertThat(surf.load(script).edges()).isEqualTo(edges);
        assertThat(stored.count("?n fz:id []")).isEqualTo(nodes);
    }
}
