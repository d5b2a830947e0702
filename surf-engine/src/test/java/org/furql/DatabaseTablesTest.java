package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables that graph databases read and write: neo4j-admin's, Neptune's and APOC's. */
class DatabaseTablesTest extends LoadingFixture {
    @Test
    void oneIdInTwoSpacesIsTwoNodes() throws IOException {
        file("actors.csv", "personId:ID(Actor),name,:LABEL\n1,Ann,Actor;Person\n");
        file("films.csv", "id:ID(Film){label:Film, id-type:int},skip:IGNORE\n1,x\n");
        file("roles.csv", ":START_ID(Actor),fdegree:float,:END_ID(Film),:TYPE\n1,0.5,1,IN\n1,,2,IN\n");

        LoadReport report = surf.load(folder);

        assertThat(stored.has("""
                node:Actor\\/1 a g:Actor, g:Person ; fz:id '1' ; g:personId '1' ; g:IN node:Film\\/1, node:Film\\/2 .
                node:Film\\/1 fz:id '1' ; g:id 1 .
                [] rdf:object node:Film\\/1 ; fz:degree 0.5e0""")).isTrue();
        assertThat(stored.has("?s g:skip ?o")).isFalse();
        assertThat(report.toString()).endsWith("1 edge without a degree, 1 node that no file declares");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x:short                             | 007               | 7
            x:long                              | "1,200"           | 1200
            x:double                            | "0,5"             | '0.5'^^xsd:double
            x:float                             | 80%               | '0.8'^^xsd:double
            x:Double                            | -Infinity         | '-INF'^^xsd:double
            x : Boolean                         | TRUE              | true
            x:string                            | 12                | '12'
            x:string                            | " a "             | ' a '
            x:string                            | ""                | ''
            x:string                            | '=1+1             | "'=1+1"
            x:date                              | 2015-W30-2        | '2015-07-21'^^xsd:date
            x:date                              | 2015202           | '2015-07-21'^^xsd:date
            x:date                              | 2015-Q2-60        | '2015-05-30'^^xsd:date
            x:localdatetime                     | 20150721T2140     | '2015-07-21T21:40:00'^^xsd:dateTime
            x:zoned datetime                    | 2015-07T21+01     | '2015-07-01T21:00:00+01:00'^^xsd:dateTime
            x:localtime                         | 214032.142        | '21:40:32.142'^^xsd:time
            x:duration                          | P2W               | 'P14D'^^xsd:duration
            x:duration                          | PT0.75M           | 'PT45S'^^xsd:duration
            x:epoch                             | -1.5              | '1969-12-31T23:59:58.500Z'^^xsd:dateTime
            x:epochmillis                       | 86400000          | '1970-01-02T00:00:00Z'^^xsd:dateTime
            x:vector{coordinateType:byte}       | 3                 | 3
            x:string                            | 'tis              | "'tis"
            x:date                              | 31/12/2024        | '2024-12-31'^^xsd:date
            x:datetime                          | 2024-05-10T10:30Z | '2024-05-10T10:30:00Z'^^xsd:dateTime
            x:datetime{timezone:Europe/Oslo}    | 2024-05-10T10:30  | '2024-05-10T10:30:00+02:00'^^xsd:dateTime
            x:time{timezone:+01:00}             | 10:30             | '10:30:00+01:00'^^xsd:time
            x:duration                          | P1DT2H            | 'P1DT2H'^^xsd:duration
            x:point{crs:WGS-84}                 | "{x:1, y:2}"      | '{x:1, y:2}'
            x:Int(single)                       | 3                 | 3
            x                                   | 3                 | 3
            """)
    void valueIsTypedAsItsHeadingSays(String heading, String cell, String literal) throws IOException {
        surf.load(file("n.csv", ":ID," + heading + "\na," + cell + "\n"));

        assertThat(stored.has("node:a g:x ?x FILTER sameTerm(?x, " + literal + ")"))
                .isTrue();
    }

    @Test
    void listGivesATriplePerElementAndKeepsItsOrder() throws IOException {
        load(new ImportOptions().arrayDelimiter('|'), file("n.csv", ":ID,x:int[],:LABEL\na,3|1|3,A|B\n"));

        assertThat(stored.count("node:a a g:A, g:B ; g:x ?x")).isEqualTo(2);
        assertThat(stored.quads().stream()
                        .filter(quad -> quad.getPredicate().equals(Fz.LIST))
                        .flatMap(quad -> ListOrder.of(quad.getObject()).orElseThrow().elements().stream())
                        .map(Node::getLiteralValue))
                .containsExactly(3, 1, 3);
    }

    @Test
    void severalIdColumnsMakeOneId() throws IOException {
        surf.load(file("n.csv", "a:ID,:ID\naa,11\n"), file("m.csv", "name,:LABEL\nAnn,A\nAnn,A\n"));

        assertThat(stored.has("node:aa11 g:a 'aa'")).isTrue();
        assertThat(stored.count("?anonymous a g:A ; fz:id ?id")).isEqualTo(2);
    }

    @Test
    void headerFileServesTheFilesThatAreNamedLikeIt() throws IOException {
        List<Path> files = new ArrayList<>(List.of(
                file("nodes_header.csv", ":ID;name"),
                file("nodes_film_header.csv", ":ID;title\n"),
                file("nodes_0.csv", "a;Ann\n"),
                file("nodes_film-part1.csv", "f;Up\n"),
                file("nodes_film-part2.csv", "g;It\n"),
                file("head.txt", ":START_ID,:END_ID,fdegree\n"),
                file("likes.csv", "a,f,0.5\n")));

        LoadReport report = surf.load(files.toArray(Path[]::new));
        Set<Quad> once = stored.quads();
        Collections.reverse(files);
        surf.load(files.toArray(Path[]::new));

        assertThat(stored.has("node:a g:name 'Ann' . node:f g:title 'Up' . node:g g:title 'It'"))
                .isTrue();
        assertThat(stored.degrees()).containsOnly(entry("a likes f", 0.5));
        assertThat(report.warnings()).singleElement().asString().contains("likes.csv: read under the header in");
        assertThat(stored.quads()).isEqualTo(once);
    }

    @Test
    void rowsThatFitTwoHeaderFilesAreRefused() throws IOException {
        file("a_header.csv", ":ID,name\n");
        file("b_header.csv", ":ID,title\n");
        file("rows.csv", "1,Up\n");

        assertThatThrownBy(() -> surf.load(folder)).hasMessageContainingAll("rows.csv", "a_header.csv", "b_header.csv");
    }

    @Test
    void gremlinEdgesWithOneIdStayApart() throws IOException {
        file("v.csv", "~id,~label,source,tags:String[],dc\\:title\n1,a;b,x,p\\;q;r,T\n");
        file("e.csv", "Routes\n\n~ID; ~From ;~to;~label;fdegree:Double\n9;1;1;to;0,2\n9;1;1;to;0,7\n");

        surf.load(folder);

        assertThat(stored.has("node:1 a g:a, g:b ; g:source 'x' ; g:tags 'p;q', 'r' ; g:dc%3Atitle 'T'"))
                .isTrue();
        assertThat(stored.count("?r rdf:predicate g:to")).isEqualTo(2);
        assertThat(stored.degrees()).containsOnly(entry("1 to 1", 0.7));
    }

    @Test
    void apocTableHoldsNodesAndEdges() throws IOException {
        surf.load(file("all.csv", """
                "_id","_labels","name","_start","_end","_type","name","fdegree"
                "0",":A:B","Ann",,,,,
                "1",":A","",,,,,
                ,,,"0","1","KNOWS","old","0.4"
                """));

        assertThat(stored.has("node:0 a g:A, g:B ; g:name 'Ann' . [] rdf:object node:1 ; g:name 'old'"))
                .isTrue();
        assertThat(stored.has("node:1 g:name ?name")).isFalse();
        assertThat(stored.degrees()).containsOnly(entry("0 KNOWS 1", 0.4));
    }

    @Test
    void prefixedNamesInAPlainTableAreNoMarks() throws IOException {
        surf.load(file("e.csv", "source,target,rdfs:label,dc:id\na,b,x,rdf:type\n"));
        load(new ImportOptions().columns("source", "label", "target"), file("t.csv", "c,rdfs:label,d\n"));

        assertThat(stored.has("?r g:rdfs%3Alabel 'x' ; g:dc%3Aid 'rdf:type' . node:c g:rdfs%3Alabel node:d"))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            :ID,x:int      # a,1.5       # n.csv:2:3: '1.5' is not an integer
            :ID,x:int[]    # a,1|2       # --array-delimiter
            :ID,x:boolean  # a,yes       # n.csv:2:3: 'yes' is not true or false
            :ID,x:date     # a,1/2/2024  # --date-order
            :ID,x:money    # a,1         # n.csv:1:5: the type of the column 'x:money' is not known
            a:ID（P）,:LABEL # a,A        # 'a:ID（P）' is not known
            :ID,:ACTION    # a,DELETE    # ':ACTION' is not known
            :ID,x,x:int    # a,1,2       # two columns are named
            ~id,~from      # a,b         # n.csv:1:5: this column has one end of an edge
            :ID,x          # ,1          # n.csv:2:1: this row has no :ID
            """)
    void badHeadingOrValueIsNamedAndNothingIsStored(String header, String row, String message) {
        assertThatThrownBy(() -> surf.load(file("n.csv", header + "\n" + row + "\n")))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining(message);
        assertThat(stored.quads()).isEmpty();
    }
}
