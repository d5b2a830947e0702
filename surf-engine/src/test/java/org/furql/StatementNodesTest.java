package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The nodes of RDF that stand for a statement and are no reifiers. */
class StatementNodesTest extends LoadingFixture {
    private static final String AXIOM =
            "[] owl:annotatedSource :a ; owl:annotatedProperty :p ; owl:annotatedTarget :b ; ";

    private final ImportOptions confidence = new ImportOptions().degreeProperty(":confidence");

    private Path trig(String name, String text) throws IOException {
        return file(name, StoredGraph.PREFIXES + """
                PREFIX owl: <http://www.w3.org/2002/07/owl#> PREFIX b: <https://w3id.org/biolink/vocab/>
                PREFIX al: <http://knowledgeweb.semanticweb.org/heterogeneity/alignment>
                """ + text.replace("AXIOM", AXIOM));
    }

    private List<Double> degreesIn(String pattern) {
        return surf.query("SELECT * { " + pattern + " }").select().stream()
                .map(Answer::degree)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AXIOM :confidence 0.5 .",
                ":x :confidence '0.5' . :x b:subject :a ; b:predicate :p ; b:object :b ; b:negated false .",
                ":a :p1 :b . :p1 rdf:singletonPropertyOf :p ; :confidence 0.5 .",
                ":g { :a :p :b } :g :confidence 0.5 ; :by :ann .",
                ":g { :a :p1 :b } :p1 rdf:singletonPropertyOf :p ; :confidence 0.5 ."
            })
    void nodeWithTheDegreePropertyGradesItsStatementAndAnotherLoadChangesNothing(String text) throws IOException {
        Path file = trig("a.trig", text);

        assertThat(surf.load(file).warnings()).singleElement().asString().endsWith("add --degree-property :confidence");
        assertThat(load(confidence, file).warnings()).isEmpty();
        assertThat(degreesIn("{ :a :p :b } UNION { GRAPH ?g { :a :p :b } }")).containsExactly(0.5);

        Set<Quad> first = stored.quads();
        load(confidence, file);
        assertThat(stored.quads()).isEqualTo(first);
    }

    @Test
    void newDatabaseGetsTheSameDegrees() throws IOException {
        Surf.loadInto(
                folder.resolve("db"),
                confidence.degreeRange("0", "max"),
                List.of(trig("a.trig", "AXIOM :confidence 2 . :g { :a :p 007 } :g :confidence 8 .")));

        try (Surf database = Surf.open(folder.resolve("db"))) {
            assertThat(database.query("SELECT * { { :a :p :b } UNION { GRAPH :g { :a :p 7 } } }")
                            .select())
                    .extracting(Answer::degree)
                    .containsExactly(1.0, 0.25);
        }
    }

    @Test
    void confidenceMayComeInALaterLoadThanItsStatement() throws IOException {
        surf.load(trig("a.trig", ":x b:subject :a ; b:predicate :p ; b:object :b . :g { :a :q :b }"));
        assertThat(degreesIn(":a :p :b")).isEmpty();

        load(confidence, trig("b.trig", ":x :confidence 0.5 . :g :confidence 0.25 ."));

        assertThat(degreesIn("{ :a :p :b } UNION { GRAPH :g { :a :q :b } }")).containsExactly(0.5, 0.25);
    }

    @Test
    void graphLendsNoDegreeToReifiersOrToItsOwnConfidence() throws IOException {
        surf.load(trig("a.trig", ":g { :a :p :b . :a :q :b {| fz:degree 0.9 |} . :g fz:degree 0.5 }"));

        assertThat(degreesIn("GRAPH :g { :a ?p :b }")).containsExactly(0.9, 0.5);
        assertThat(stored.count("GRAPH :g { ?r rdf:subject ?s }")).isEqualTo(2);
    }

    @Test
    void negatedAssociationAssertsNothing() throws IOException {
        LoadReport report = load(
                confidence,
                trig(
                        "a.trig",
                        "AXIOM :confidence 0.5 . [] b:subject :a ; b:predicate :q ; b:object :b ; b:negated"
                                + " true ; :confidence 0.9 ."));

        assertThat(degreesIn(":a ?p :b")).containsExactly(0.5);
        assertThat(report.warnings()).containsExactly("negated statements, which assert nothing: 1");
    }

    @Test
    void fuzzyOwlGivesDegreesAndCountsItsOtherConstructs() throws IOException {
        LoadReport report = surf.load(trig("a.trig", """
                AXIOM :fuzzyLabel '<fuzzyOwl2 fuzzyType="axiom"> <Degree value="0.3" /></fuzzyOwl2>' .
                :Tall :fuzzyLabel '<fuzzyOwl2 fuzzyType="datatype"><Datatype type="leftshoulder"/></fuzzyOwl2>' ."""));

        assertThat(degreesIn(":a :p :b")).containsExactly(0.3);
        assertThat(report.warnings()).hasSize(2).last().asString().contains("Fuzzy OWL 2 that are not read", ": 1");
    }

    @Test
    void cellsOfAnAlignmentAreMappingsOfSkos() throws IOException {
        LoadReport report = surf.load(trig("a.trig", """
                [] al:entity1 :a ; al:entity2 :b ; al:relation '<' ; al:measure '0.5'^^<xsd:float> .
                [] al:entity1 :a ; al:entity2 :b ; al:relation '>' ; al:measure 0.25 .
                [] al:entity1 :a ; al:entity2 :b .
                [] al:entity1 :a ; al:entity2 :c ; al:relation '%' ; al:measure 0.9 ."""));

        assertThat(edges()).containsExactly("a broadMatch b 0.5", "a exactMatch b 1.0", "a narrowMatch b 0.25");
        assertThat(report.warnings())
                .anyMatch(warning -> warning.contains("that are not read") && warning.endsWith(": 1"));
    }

    @Test
    void anyOtherNodeIsNamedByItsProperties() throws IOException {
        Path file = trig(
                "a.trig",
                "[] :from :a ; :how :p ; :to :b ; :confidence 0.5 . [] :who :a ; :whom :c ; :confidence 0.25 .");

        load(confidence.reifier(":from", "how", "<http://example.org/to>").reifier(":who", "=:q", ":whom"), file);

        assertThat(edges()).containsExactly("a p b 0.5", "a q c 0.25");
        assertRefused(new ImportOptions().reifier(":from", ":way", ":to"), file, "--reifier :from,:way,:to: no node");
    }

    @Test
    void valueThatIsNoDegreeIsRefusedAtItsPlace() throws IOException {
        assertRefused(confidence, trig("a.trig", "AXIOM :confidence 'high' ."), "a.trig:6:", "is not a number");
    }
}
