package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphmlTest extends LoadingFixture {
    private static String graphml(String keys, String graph) {
        return "<graphml xmlns='http://graphml.graphdrawing.org/xmlns' xmlns:y='http://www.yworks.com/xml/graphml'>"
                + keys + "<graph edgedefault='directed'>\n" + graph + "</graph></graphml>";
    }

    private LoadReport read(String text) throws IOException {
        return surf.load(file("g.xml", text));
    }

    @Test
    void tinkerPopsLabelsTypesAndParallelEdges() throws IOException {
        LoadReport report = read(graphml("""
                <key id='labelV' for='node' attr.name='labelV' attr.type='string'/>
                <key id='age' for='node' attr.name='age' attr.type='int'/>
                <key id='d' for='edge' attr.name=' FDegree ' attr.type='float'/>""", """
                <edge id='0' source='007' target='7'><data key='labelE'>knows</data><data key='d'>0.5</data></edge>
                <edge id='0' source='007' target='7'><data key='labelE'>knows</data><data key='d'> 0.25 </data></edge>
                <node id='007'><data key='labelV'>person::spy</data><data key='age'>29</data></node>"""));

        assertThat(stored.has("node:007 a g:person, g:spy; g:age 29")).isTrue();
        assertThat(stored.degrees()).isEqualTo(Map.of("007 knows 7", 0.5));
        assertThat(stored.count("?r fz:degree []")).isEqualTo(2);
        assertThat(report.undeclaredNodes()).isOne();
    }

    @Test
    void networkxsDefaultsDirectionsAndBlankDegrees() throws IOException {
        read(graphml("""
                <key id='d0' for='all' attr.name='seen' attr.type='boolean'><default>False</default></key>
                <key id='d1' for='edge' attr.name='fdegree' attr.type='string'/>
                <key id='d2' for='edge' attr.name='label' attr.type='string'/>""", """
                <node id='a'><data key='d0'>True</data></node><node id='b'/>
                <edge source='a' target='b'><data key='d1'>0.5</data></edge>
                <edge source='b' target='c' directed='true'><data key='d1'/><data key='d2'>likes</data></edge>
                """).replace("'directed'", "'undirected'"));

        assertThat(stored.has("node:a g:seen true . node:b g:seen false; g:likes node:c"))
                .isTrue();
        assertThat(stored.has("node:c g:likes node:b")).isFalse();
        assertThat(stored.degrees()).isEqualTo(Map.of("a g b", 0.5, "b g a", 0.5));
    }

    @Test
    void apocsLabelsListsAndUntypedKeys() throws IOException {
        read(graphml("""
                <key id='born' for='node' attr.name='born'/><key id='zip' for='node' attr.name='zip'/>
                <key id='tags' for='node' attr.name='tags'/><key id='label' for='edge' attr.name='label'/>
                <key id='years' for='edge' attr.name='years' attr.type='string' attr.list='long'/>""", """
                <node id='n0' labels=':A:B'><data key='labels'>:A:B</data><data key='born'>1964</data>
                  <data key='zip'>12345</data><data key='tags'>["x","y"]</data></node>
                <node id='n1'><data key='zip'>01234</data></node>
                <edge source='n0' target='n1' label='R'><data key='label'>R</data><data key='years'>[1,2]</data></edge>
                """));

        assertThat(stored.has(
                        "node:n0 a g:A, g:B; g:born 1964; g:zip '12345'; g:tags 'x', 'y'; g:R [] . [] g:years 1, 2"))
                .isTrue();
        assertThat(stored.has("?x g:labels|g:label []")).isFalse();
    }

    @Test
    void captionsOfYedAreThePropertyLabelAndGroupsAreFlattened() throws IOException {
        read(graphml(
                "<key id='d1' for='node' yfiles.type='nodegraphics'/>"
                        + "<key id='d2' for='edge' yfiles.type='edgegraphics'/>",
                """
                <node id='n0'><graph><node id='n0::n0'>
                  <data key='d1'><y:ShapeNode><y:NodeLabel>Start<y:LabelModel/> </y:NodeLabel></y:ShapeNode></data>
                </node></graph></node>
                <edge source='n0::n0' target='n0'>
                  <data key='d2'><y:Arc><y:EdgeLabel>up</y:EdgeLabel></y:Arc></data></edge>"""));

        assertThat(stored.has("?n g:label 'Start'; fz:id 'n0::n0'; g:g node:n0 . [] rdf:subject ?n; g:label 'up'"))
                .isTrue();
        assertThat(stored.has("?x g:d1|g:d2 []")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Edge Label", "label"})
    void captionsOfGephiAreThePropertyLabel(String name) throws IOException {
        read(graphml(
                "<key id='edgelabel' for='edge' attr.name='" + name + "' attr.type='string'/>",
                "<edge source='a' target='b'><data key='edgelabel'>old friends</data></edge>"));

        assertThat(stored.has("node:a g:g node:b . [] g:label 'old friends'")).isTrue();
    }

    @Test
    void declaredEncodingIsUsed() throws IOException {
        String text = "\n<?xml version='1.0' encoding='ISO-8859-2'?>" + graphml("", "<node id='Łódź'/>");

        assertThat(surf.load(file("g.graphml", text.getBytes(Charset.forName("ISO-8859-2"))))
                        .warnings())
                .isEmpty();
        assertThat(stored.has("?n fz:id 'Łódź'")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"<node id='a'><data key='k'>&e;</data></node>", "<node id='a&e;'/>"})
    void noEntityOrDtdIsRead(String node) throws IOException {
        URI dtd = file("g.dtd", "<!ENTITY e 'from the DTD'>").toUri();
        URI text = file("other.txt", "from a file").toUri();

        for (String doctype :
                List.of("SYSTEM '" + dtd + "'", "[<!ENTITY e SYSTEM '" + text + "'>]", "[<!ENTITY e 'x'>]")) {
            assertThatThrownBy(() -> read("<!DOCTYPE graphml " + doctype + ">" + graphml("", node)))
                    .hasMessageContainingAll("g.xml:2:", "No DTD is read");
        }
        read("<!DOCTYPE graphml SYSTEM 'absent.dtd'>" + graphml("", "<node id='a&amp;b'/>"));
        assertThat(stored.has("?n fz:id 'a&b'")).isTrue();
    }

    @Test
    void nestingAndFieldsHaveLimits() {
        assertThatThrownBy(() -> read(graphml("", "<node id='a'><graph>".repeat(5000))))
                .hasMessageContaining("nest more than 200 deep");
        assertThatThrownBy(() ->
                        read(graphml("", "<node id='a'><data key='k'>" + "x".repeat(17_000_000) + "</data></node>")))
                .hasMessageContaining("longer than 16777216");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '§', textBlock = """
            <node id='a'><data key='n'>many</data></node> :: 2:28: the value 'many' of n is not an integer
            <edge source='a'/> :: 2:1: this edge has no target
            <edge source='a' target='b' directed='no'/> :: 2:39: directed is true or false
            <hyperedge/> :: 2:1: a hyperedge cannot be loaded
            <node id='a'> :: 2:16: this is not XML
            <!-- :: 2:23: the file ends too early
            """)
    void faultNamesItsPlaceAndStoresNothing(String element, String message) {
        assertThatThrownBy(() -> read(graphml("<key id='n' attr.type='long'/>", element)))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining("g.xml:" + message);
        assertThat(stored.quads()).isEmpty();
    }

    @Test
    void idThatSeveralGraphsDeclareMovesIntoTheSpaceOfEach() throws IOException {
        String two =
                "<graph id='G'><node id='a'/><node id='b'><graph><edge source='b' target='a'/></graph></node></graph>"
                        + "<graph><node id='a'/><edge source='a' target='b'/></graph>";

        surf.load(file("e.graphml", "<graphml>" + two + "</graphml>"));

        assertThat(edges()).containsExactly("3/a e b 1.0", "b e G/a 1.0");
        assertRefused(
                new ImportOptions(),
                file("e.graphml", "<graphml>" + two + "<graph><edge source='a' target='b'/></graph></graphml>"),
                "several graphs declare the id 'a'");
    }
}
