package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.tdb2.TDB2Factory;
import org.furql.SurfExport.Format;
import org.furql.SurfExport.Reification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends LoadingFixture {
    private void turtle(String text) throws IOException {
        surf.load(file("in.trig", StoredGraph.PREFIXES + text));
    }

    private static StoredGraph loaded(Path file) {
        Dataset copy = DatasetFactory.create();
        Surf.over(copy).load(file);
        return new StoredGraph(copy);
    }

    @Test
    void eitherReificationReplacesTheOther() throws IOException {
        turtle(":a :p :b {| fz:degree 0.5; :since 2020 |} ."
                + " :r rdf:subject :b; rdf:predicate :p; rdf:object :c; fz:degree 0.25 .");

        assertThat(surf.export().reification(Reification.CLASSIC).to(folder.resolve("classic.nt")))
                .isEmpty();
        assertThat(surf.export().reification(Reification.RDF12).to(folder.resolve("new.ttl.gz")))
                .isEmpty();

        assertThat(loaded(folder.resolve("classic.nt")).has("?r rdf:reifies []"))
                .isFalse();
        assertThat(loaded(folder.resolve("classic.nt")).has("?r rdf:subject :a; :since 2020"))
                .isTrue();
        assertThat(loaded(folder.resolve("new.ttl.gz")).has("?r rdf:subject|rdf:predicate|rdf:object []"))
                .isFalse();
        assertThat(loaded(folder.resolve("new.ttl.gz")).degrees()).isEqualTo(Map.of("a p b", 0.5, "b p c", 0.25));
    }

    @Test
    void namedGraphsChooseTrigAndAreReportedWhereTheyDoNotFit() throws IOException {
        turtle(":g { :a :p :b }");

        assertThat(surf.export().to(folder)).isEmpty();
        assertThat(loaded(folder.resolve("graph.trig")).quads()).isEqualTo(stored.quads());
        for (Format format : List.of(Format.TTL, Format.NT, Format.GRAPHML, Format.CSV)) {
            assertThat(surf.export().format(format).to(OutputStream.nullOutputStream()))
                    .anyMatch(warning -> warning.startsWith("named graphs left out: 1"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.graphml", "out.csv"})
    void rdfKeepsItsEdgesDegreesAndReportsTheRest(String name) throws IOException {
        turtle("""
                :a :p :b {| fz:degree 0.5 |} {| :since 2020 |} ; :q :b {| :fdegree 0.1; :by :c |} ;
                   a :T {| fz:degree 0.3 |} ; :old true {| fz:degree 0 |} ; :name "A"@en ; :tag "x", "y" ; rdf:value 1 .
                << :a :p :z >> :said 1 .""");

        List<String> warnings = surf.export().to(folder.resolve(name));

        StoredGraph copy = loaded(folder.resolve(name));
        assertThat(copy.degrees()).isEqualTo(Map.of("a p b", 0.5));
        assertThat(copy.has("node:a a g:T; g:q node:b; g:name 'A'; g:tag 'x', 'y' . [] g:fdegree_original 0.1"))
                .isTrue();
        assertThat(copy.has("{ ?s g:old [] } UNION { ?s ?p node:z }")).isFalse();
        assertThat(String.join("\n", warnings))
                .contains(
                        "not asserted: 1",
                        "degrees of labels and properties left out: 2",
                        "link a reifier or a triple term: 1",
                        "language or datatype: 1",
                        "several values: 1",
                        "whole IRIs: 1",
                        "not their edge's degree: 1",
                        "--base http://example.org/");
    }

    @Test
    void csvGuardsFormulasInIdsHeadingsAndValues() throws IOException {
        surf.load(file("g.json", """
                {"type":"node","id":"@a","properties":{"=k":"=1+1","n":-5,"q":"'+x","s":"a;=b"}}"""));

        surf.export().to(folder.resolve("out.csv"));

        assertThat(folder.resolve("out.csv")).hasContent("""
                _id,_labels,"'=k:string",n:long,q:string,s:string,_start,_end,_type
                "'@a",,"'=1+1",-5,"''+x","a;=b",,,
                """);
        assertThat(loaded(folder.resolve("out.csv")).quads()).isEqualTo(stored.quads());
    }

    @Test
    void failedExportLeavesTheEarlierFileAndNoOther() throws IOException {
        Path file = file("out.csv", "earlier");
        RDFParser.fromString(StoredGraph.PREFIXES + ":a :p :b {| fz:degree 7 |} .", Lang.TTL)
                .parse(dataset);

        assertThatThrownBy(() -> surf.export().to(file)).isInstanceOf(BadDataException.class);
        assertThatThrownBy(() -> surf.export().to(folder.resolve("absent/out.ttl")))
                .isInstanceOf(SurfException.class)
                .hasMessageContaining("its folder does not exist");

        assertThat(file).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @Test
    void degreeFollowsANumberThatTheDatabaseRespelled() {
        Dataset database = TDB2Factory.createDataset();
        database.executeWrite(
                () -> RDFParser.fromString(StoredGraph.PREFIXES + ":a :p 0.50 {| fz:degree 0.25 |} .", Lang.TTL)
                        .parse(database));

        Surf.over(database).export().to(folder.resolve("out.nt"));

        StoredGraph copy = loaded(folder.resolve("out.nt"));
        assertThat(copy.count(":a :p ?o")).isOne();
        assertThat(copy.degrees()).isEqualTo(Map.of("a p 0.5", 0.25));
    }
}
