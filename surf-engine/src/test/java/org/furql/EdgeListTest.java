package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest extends LoadingFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,fdegree\n007,7,0.5\n7,8,0.25\n",
                "\uFEFF Source , TARGET ,FDegree\r\n007, 7 ,\"0.5\"\r\n\r\n,,\r\n7,8,.25",
                "source;target;fdegree\r007;7;0,5\r7;8;0,25\r",
                "sep=;\nsource;target;fdegree;\n007;7;50%;\n7;8;25 %;\n",
                "Who knows whom, 2024\n\ntarget\tsource\tfdegree\n7\t007\t5e-1\n8\t7\t0.25\n",
                "```csv\nsource,target,fdegree\n007,7,0.5\n7,8,0.25\n```\n",
                "source target fdegree\n007  7 0.5\n# a remark\n7 8 0.25\n",
                "source,target,fdegree\n007,7,0.5\nsource,target,fdegree\n7,8,0.25\n"
            })
    void tableAsPeopleSaveItGivesTheSameDegrees(String table) throws IOException {
        surf.load(file("knows.csv", table));
        assertThat(stored.degrees()).containsOnly(entry("007 knows 7", 0.5), entry("7 knows 8", 0.25));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,5\n2,3,10\n",
                "from,to,stars\n1,2,5\n2,3,10\n",
                "Source,Target,x\n1,2,5\n2,3,10\n",
                "1;2;5,0\n2;3;10,0\n",
                "# Nodes: 3, edges: 2\n1 2 5\n2 3 10\n",
                "Ratings\n1\t2\t5\n2\t3\t10\n"
            })
    void columnsNameOrRenameWithoutLosingARow(String table) throws IOException {
        load(
                new ImportOptions()
                        .columns("source", "target", "rating")
                        .edgeLabel("rates")
                        .degreeProperty(" RATING ")
                        .degreeRange(0, 10),
                file("a.txt", table));
        assertThat(stored.degrees()).containsOnly(entry("1 rates 2", 0.5), entry("2 rates 3", 1.0));
    }

    @Test
    void valuesAreTypedByTheirWholeColumn() throws IOException {
        surf.load(file("e.csv", """
                source,target,n,x,zip,ok,day,at,note
                a,b,1,2,01234,TRUE,2024-02-01,2024-02-01 10:30,"two
                lines"
                a,c,"1,200",2.5,12345,false,2024-02-29,2024-02-01T10:30:05Z,12
                """));
        assertThat(stored.has("""
                ?r rdf:object node:b ; g:n 1 ; g:x '2'^^xsd:decimal ; g:zip '01234' ; g:ok true ;
                   g:day '2024-02-01'^^xsd:date ;
                   g:at '2024-02-01T10:30:00'^^xsd:dateTime ; g:note 'two\\nlines' .
                ?s rdf:object node:c ; g:n 1200 ; g:zip '12345' ; g:note '12'""")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024/02/01|2024/12/31",
                "01/02/2024|31/12/2024",
                "2/1/2024|12/31/2024",
                "01.02.2024|02.03.2024",
                "1 Feb 2024|3 MAY 2024",
                "February 1, 2024|May 3, 2024"
            })
    void datesAreReadWhereTheirColumnLeavesNoDoubt(String first, String second) throws IOException {
        assertThat(surf.load(file("e.csv", "source;target;day\na;b;" + first + "\na;c;" + second))
                        .warnings())
                .isEmpty();
        assertThat(stored.has("?r rdf:object node:b ; g:day '2024-02-01'^^xsd:date"))
                .isTrue();
    }

    @Test
    void columnThatStaysTextAgainstAppearancesIsPointedOut() throws IOException {
        LoadReport report = surf.load(file("e.csv", "source,target,km\na,b,1\na,c,N/A\na,d,3\n"));

        assertThat(stored.has("?r g:km '1'")).isTrue();
        assertThat(report.warnings())
                .singleElement()
                .asString()
                .contains("e.csv:3: 'N/A' is no number, so the column km");
    }

    @Test
    void dayAndMonthAreToldByAnotherColumnOrAnOption() throws IOException {
        Path table = file("e.csv", "source,target,day\na,b,01/02/2024\n");
        assertThatThrownBy(() -> surf.load(table)).hasMessageContainingAll("e.csv:2:5: 01/02/2024", "--date-order");

        load(new ImportOptions().dateOrder("mdy"), table);
        surf.load(file("f.csv", "source,target,from,to\na,b,01/02/2024,13/02/2024 1:05 PM\n"));

        assertThat(stored.has("""
                ?r g:day '2024-01-02'^^xsd:date .
                ?s g:from '2024-02-01'^^xsd:date ; g:to '2024-02-13T13:05:00'^^xsd:dateTime""")).isTrue();
    }

    @Test
    void pointAmongSemicolonsMayGroupThousands() throws IOException {
        assertThatThrownBy(() -> surf.load(file("e.csv", "source;target;km\na;b;1.234\n")))
                .hasMessageContainingAll("the point in 1.234", "--decimal-mark");

        surf.load(file("e.csv", "source;target;km;fdegree\na;b;1.234;0,5\n"));

        assertThat(stored.has("?r g:km 1234")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"People\n", "Who,,Details\n", "People, places, things\n\n"})
    void nodeListMayHaveATitle(String title) throws IOException {
        surf.load(file("n.csv", title + "Id,Label,born\na,Ann,1990\n"));

        assertThat(stored.quads()).hasSize(3);
        assertThat(stored.has("node:a g:label 'Ann' ; g:born 1990")).isTrue();
    }

    @Test
    void endlessDigitsAreText() throws IOException {
        surf.load(file("e.csv", "source,target,x\na,b," + "7".repeat(1001)));

        assertThat(stored.has("?r g:x ?x FILTER (datatype(?x) = xsd:string)")).isTrue();
    }

    @Test
    void quoteThatIsNeverClosedStopsAtTheLimit() {
        assertThatThrownBy(() -> surf.load(file("e.csv", "source,target\na,\"b\n" + "c,d\n".repeat(4_100_000))))
                .hasMessageContaining("e.csv:2:1: this row has more than 16,000,000 characters");
    }

    @Test
    void commaThatMayGroupThousandsNeedsAnOption() throws IOException {
        Path table = file("e.csv", "source;target;km\na;b;12\na;c;1,234\n");
        assertThatThrownBy(() -> surf.load(table)).hasMessageContainingAll("e.csv:3:5:", "--decimal-mark");
        load(new ImportOptions().decimalMark(','), table);
        assertThat(stored.has("?r g:km 1.234")).isTrue();
    }

    @Test
    void percentagesFitTheRangeFromZeroToAHundred() throws IOException {
        Path table = file("e.csv", "source,target,fdegree\na,b,80%\n");
        assertThatThrownBy(() -> load(new ImportOptions().degreeRange(0, 90), table))
                .hasMessageContaining("percentage");
        load(new ImportOptions().degreeRange(0, 100), table);
        assertThat(stored.degrees()).containsOnly(entry("a e b", 0.8));
    }

    @Test
    void gephiTablesGiveCaptionsAndBothDirections() throws IOException {
        file("edges.csv", "Source,Target,Type,Id,Label,Weight\nAnn Lee,b,Undirected,0,old,0.5\nb,c,Directed,0,,1\n");
        file("nodes.csv", "Id,Label\nAnn Lee,Ann\nb,Bob\n");
        LoadReport report = load(new ImportOptions().degreeProperty("weight").edgeLabel("meets"), folder);
        assertThat(stored.degrees())
                .containsOnly(
                        entry("Ann%20Lee meets b", 0.5), entry("b meets Ann%20Lee", 0.5), entry("b meets c", 1.0));
        assertThat(stored.has("node:Ann%20Lee fz:id 'Ann Lee' ; g:label 'Ann' . node:c fz:id 'c' . ?r g:label 'old'"))
                .isTrue();
        assertThat(report.undeclaredNodes()).isOne();
        assertThat(surf.prefixes())
                .containsEntry("", "urn:furql:graph/")
                .containsEntry("node", "urn:furql:graph/node/");
    }

    @Test
    void columnsOfAnEdgeListSpareTheNodeListBesideIt() throws IOException {
        file("edges.csv", "a,b\n");
        file("nodes.csv", "Id,Label\na,Ann\nb,Bob\n");
        assertThat(load(new ImportOptions().columns("source", "target"), folder).edges())
                .isOne();
        assertThat(stored.has("node:a g:label 'Ann' ; g:edges node:b")).isTrue();
    }

    @Test
    void eachLabelMayHaveItsOwnPropertyAndRange() throws IOException {
        load(
                new ImportOptions()
                        .degreeProperty("road", "km")
                        .degreeRange("road", 100, 0)
                        .undirected(true),
                file("e.csv", "source,target,label,km,fdegree\na,a,road,25,\na,b,,3,0.1\n"));
        assertThat(stored.degrees()).containsOnly(entry("a road a", 0.75), entry("a e b", 0.1), entry("b e a", 0.1));
    }

    @Test
    void parallelEdgesKeepAReifierEachAndASecondLoadChangesNothing() throws IOException {
        Path table = file("e.csv", "source,target,fdegree\na,b,0.3\na,b,0.3\na,c,\na,c,0.2\na,d,\n");
        LoadReport report = surf.load(table);
        Set<Quad> once = stored.quads();
        surf.load(table);
        assertThat(stored.quads()).isEqualTo(once);
        assertThat(stored.count("?r rdf:subject node:a")).isEqualTo(4);
        assertThat(stored.degrees()).containsOnly(entry("a e b", 0.3), entry("a e c", 1.0));
        assertThat(report.crispEdges()).isEqualTo(2);
    }

    @Test
    void loadingAgainWithAnotherRangeReplacesTheDegrees() throws IOException {
        Path table = file("e.csv", "source,target,fdegree\na,b,5\n");
        load(new ImportOptions().degreeRange(0, 10), table);
        load(new ImportOptions().degreeRange(0, 100), table);
        assertThat(stored.degrees()).containsOnly(entry("a e b", 0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            c,d,80     | e.csv:4:5: the degree 80
            c,d,high   | e.csv:4:5: the degree "high"
            c,,0.5     | e.csv:4:1: this row has no target
            c,d,0,5    | e.csv:4:7: this row has 4 values
            c,"d,0.5   | e.csv:4:3: a quoted value
            """)
    void badRowNamesItsLineAndNothingIsStored(String row, String message) {
        assertThatThrownBy(() -> surf.load(file("e.csv", "source,target,fdegree\n\"a\nb\",b,1\n" + row + "\n")))
                .isInstanceOf(BadDataException.class)
                .hasMessageContaining(message);
        assertThat(stored.quads()).isEmpty();
    }

    @Test
    void missingHeaderOrDegreeColumnSaysWhatToDo() throws IOException {
        assertThatThrownBy(() -> surf.load(file("e.csv", "a,b,1\n"))).hasMessageContaining("--columns");
        Path table = file("e.csv", "source,target,weight\na,b,3\n");
        assertThatThrownBy(() -> load(new ImportOptions().degreeProperty("strength"), table))
                .hasMessageContainingAll("strength", "weight");
        assertThat(surf.load(table).warnings())
                .singleElement()
                .asString()
                .endsWith("--degree-property weight --degree-range 0,3");
    }
}
