package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of tools for network analysis, as those tools write them and as their specifications allow. */
class FormatsTest extends LoadingFixture {
    private final ImportOptions weighted = new ImportOptions().edgeLabel("e").degreeProperty("weight");

    static Stream<String> triangles() throws IOException {
        try (Stream<Path> files = Files.list(fixture(""))) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.contains("directed"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("triangles")
    void fileOfARealToolGivesItsGraphWithOrWithoutItsEnding(String name) throws IOException {
        List<String> ids = name.endsWith("gml")
                ? List.of("0", "1", "2")
                : name.matches(".*(net|mtx)") ? List.of("1", "2", "3") : List.of("oak", "elm", "åsp");
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            String degree = List.of("0.5", "0.25", "1.0").get(i);
            expected.add(ids.get(i) + " e " + ids.get((i + 1) % 3) + " " + degree);
            if (name.contains("undirected")) {
                expected.add(ids.get((i + 1) % 3) + " e " + ids.get(i) + " " + degree);
            }
        }

        assertThat(load(weighted, fixture(name)).warnings()).isEmpty();
        assertThat(edges()).containsExactlyInAnyOrderElementsOf(expected);

        Set<Quad> first = stored.quads();
        load(weighted, Files.copy(fixture(name), folder.resolve("graph")));
        assertThat(stored.quads()).isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gexf", "gml", "json", "cyjs"})
    void attributesKeepTheirTypes(String ending) {
        load(weighted, fixture("networkx-directed." + ending));

        assertThat(stored.has("[] g:name 'åsp' ; g:height 20 . [] g:note \"a {b} & c's\""))
                .isTrue();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/formats.txt", delimiterString = " => ", quoteCharacter = '\0')
    void fileGivesItsEdgesOrSaysWhatIsWrong(String name, String lines, String expected) throws IOException {
        Path file = file(name, lines.replace("¶", "\n").replace("→", "\t"));
        ImportOptions options = lines.contains("0.") ? weighted : new ImportOptions().edgeLabel("e");
        if (expected.startsWith("! ")) {
            assertRefused(options, file, name, expected.substring(2));
        } else {
            load(options, file);
            assertThat(edges()).containsExactly(expected.split(", "));
        }
    }

    @Test
    void gexfHasDefaultsListsAndAWeightOfOne() throws IOException {
        surf.load(file("g.gexf", """
                <gexf><graph><attributes class="node">
                  <attribute id="0" title="frog" type="boolean"><default>true</default></attribute>
                  <attribute id="1" title="old" type="liststring"/><attribute id="2" title="new" type="listinteger"/>
                </attributes><nodes><node id="a" label="Ann"><attvalues>
                  <attvalue for="1" value="x|y"/><attvalue for="2" value="[3, 4]"/></attvalues>
                  <nodes><node id="b" start="2009-03-01"/></nodes></node></nodes>
                <edges><edge source="a" target="b" kind="k" label="caption"/></edges></graph></gexf>"""));

        assertThat(stored.has("""
                node:a g:label 'Ann' ; g:frog true ; g:old 'x', 'y' ; g:new 3, 4 ; g:k node:b .
                node:b g:pid 'a' ; g:start '2009-03-01'^^xsd:date ; g:k node:a .
                [] g:label 'caption' ; g:weight '1.0'^^xsd:double""")).isTrue();
    }

    @Test
    void gmlHasEntitiesRepeatedKeysAndNestedLists() throws IOException {
        surf.load(file("g.gml", """
                graph [ node [ id 1 label "K&ouml;ln &#8594; &quot;x&quot; &c;" tag "_networkx_list_start" tag "a"
                  at [ x 1 ] graphics [ w 9 ] ] ]"""));

        assertThat(stored.has("node:1 g:label 'Köln → \"x\" &c;' ; g:tag 'a' ; g:at.x 1"))
                .isTrue();
        assertThat(stored.count("?s ?p ?o")).isEqualTo(5);
    }

    @Test
    void pajekDeclaresTheVerticesThatItDoesNotList() throws IOException {
        surf.load(file("g.net", "*Vertices 3\n2 \"Ann Lee\" 0.1 0.2 box ic Red\n*Arcs\n1 2 1 l \"old\"\n"));

        assertThat(stored.has("node:3 fz:id '3' . node:2 g:label 'Ann Lee' ; g:ic 'Red' . [] g:label 'old'"))
                .isTrue();
    }

    @Test
    void repeatedLineOfSifIsOneEdge() throws IOException {
        assertThat(surf.load(file("g.sif", "a pp b b\na pp b\n")).edges()).isEqualTo(1);
    }

    @Test
    void namesAndTypesOfColumnsServeAMatrixToo() throws IOException {
        LoadReport report = load(
                new ImportOptions().columns("source", "target", "fdegree", "at").columnType("at", "epoch"),
                file("out.g", "% sym posweighted\n1 2 .5\t86400\n"));

        assertThat(edges()).containsExactly("1 out 2 0.5", "2 out 1 0.5");
        assertThat(stored.has("[] g:at '1970-01-02T00:00:00Z'^^xsd:dateTime")).isTrue();
        assertThat(report.warnings()).singleElement().asString().contains("--syntax csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            g.gml   | graph [ node [ id 1  | a [        | nest more than 200
            g.gexf  | <gexf>               | <a>        | nest more than 200
            g.json  | {"nodes": [{"a":     | [          | nest at most 200
            g.jsonl | {"id": 1, "a":       | [          | nest at most 200
            """)
    void nestingHasALimit(String name, String start, String opening, String message) throws IOException {
        assertRefused(new ImportOptions(), file(name, start + " " + (opening + " ").repeat(5000)), message);
    }

    @Test
    void endlessLineIsRefused() throws IOException {
        assertRefused(new ImportOptions(), file("g.sif", "a".repeat(16_000_001)), "more than 16,000,000 characters");
    }

    @Test
    void gexfExpandsNoEntity() throws IOException {
        String entity =
                "<!DOCTYPE gexf [<!ENTITY e SYSTEM '" + file("secret", "x").toUri() + "'>]>";

        assertRefused(new ImportOptions(), file("g.gexf", entity + "<gexf><meta>&e;</meta></gexf>"), "No DTD is read");
    }

    @Test
    void memgraphsDumpLoadsWithItsMapsEnumsAndSettings() throws IOException {
        surf.load(file("dump.cypherl", """
                CREATE ENUM Size VALUES { BIG, SMALL };
                CREATE (:__mg_vertex__:`Tree` {__mg_id__: 0, `size`: Size::BIG, `on`: DATE("2024-01-02"),
                  `odd`: ["a", Null, {`k`: -1.5}], `at`: POINT({ x:1, y:2, srid: 7203 })});
                CREATE (:__mg_vertex__ {__mg_id__: 1, `for`: DURATION("P1DT2H0M0.000000S")});
                CREATE INDEX ON :__mg_vertex__(__mg_id__);
                MATCH (u:__mg_vertex__), (v:__mg_vertex__) WHERE u.__mg_id__ = 0 AND v.__mg_id__ = 1
                CREATE (u)-[:`shades` {`fdegree`: 0.80000000000000004}]->(v);
                DROP INDEX ON :__mg_vertex__(__mg_id__);
                MATCH (u) REMOVE u:__mg_vertex__, u.__mg_id__;
                CREATE VECTOR EDGE INDEX `v` ON :`a`|`b`(`e`) WITH CONFIG { "dimension": 2 };
                CREATE GLOBAL EDGE INDEX ON :(`ttl`);
                CREATE CONSTRAINT ON (u:`Tree`) ASSERT u.`size` IS TYPED ENUM;
                CREATE TRIGGER t ON () CREATE AFTER COMMIT EXECUTE UNWIND createdVertices AS v CREATE (:Log);
                ENABLE TTL EVERY "1000s" AT "12:00:00";
                SET DESCRIPTION ON LABEL :`Tree` "A tree";
                ANALYZE GRAPH;"""));

        assertThat(stored.degrees().values()).containsExactly(0.8);
        assertThat(stored.has("[] a g:Tree ; g:size 'Size::BIG' ; g:odd '[\"a\",null,{\"k\":-1.5}]'"))
                .isTrue();
        assertThat(stored.count("?s a ?label")).isEqualTo(1);
    }
}
