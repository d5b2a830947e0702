package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads that add to, replace in and delete from what a store holds, in memory and in a database. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class KeepingUpToDateTest {
    private static final String DAY_1 =
            "source,target,fdegree,day\nann,bob,0.9,1\nann,bob,0.8,0\nann,cy,0.5,1\ncy,ann,0.4,1\n";

    @Parameter
    private boolean onDisk;

    @TempDir
    private Path folder;

    private Surf surf;

    @BeforeEach
    void open() {
        surf = onDisk ? Surf.openOrCreate(folder.resolve("db")) : Surf.inMemory();
    }

    @AfterEach
    void close() {
        surf.close();
    }

    private LoadReport load(ImportOptions options, String name, String text) throws IOException {
        return surf.load(
                options.edgeLabel("e"),
                List.of(Files.writeString(
                        folder.resolve(name), (name.endsWith(".trig") ? StoredGraph.PREFIXES : "") + text)));
    }

    private LoadReport add(String name, String text) throws IOException {
        return load(new ImportOptions(), name, text);
    }

    private StoredGraph stored() {
        return new StoredGraph(surf.dataset());
    }

    @Test
    void addingCountsWhatItCannotLowerOrOverwrite() throws IOException {
        assertThat(add("e.csv", DAY_1).warnings()).isEmpty();
        assertThat(add("e.csv", DAY_1).warnings()).isEmpty();
        add("n.csv", "id,age,town\nann,030,Oslo\nbob,1.50,\n");

        assertThat(add("e.csv", "source,target,fdegree\nann,bob,0.1\nann,cy,0.7\nx,y,0.9\nx,y,0.2\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("stays above the files': 1;");
        assertThat(add("n.csv", "id,age,town\nann,030,Bergen\nbob,1.50,Oslo\n").warnings())
                .singleElement()
                .asString()
                .contains("a second value: 1;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~ :r"})
    void addingRdfCountsTheDegreesThatStayHigher(String name) throws IOException {
        add("a.trig", ":a :p :b " + name + " {| fz:degree 0.9 |}, :c {| fz:degree 0.1 |} .");

        assertThat(add("a.trig", ":a :p :b " + name + " {| fz:degree 0.2 |}, :c {| fz:degree 0.3 |} .")
                        .warnings())
                .singleElement()
                .asString()
                .contains("stays above the files': 1;");
    }

    @Test
    void replacingTakesOutAllParallelEdgesAndNoOthers() throws IOException {
        add("e.csv", DAY_1);

        LoadReport report = load(
                new ImportOptions().replace(true),
                "e.csv",
                "source,target,fdegree\nann,bob,0.1\nann,bob,0.2\nann,cy,\n");

        assertThat(stored().degrees()).containsOnly(entry("ann e bob", 0.2), entry("cy e ann", 0.4));
        assertThat(stored().count("?r g:day ?d")).isEqualTo(1);
        assertThat(stored().has("node:ann g:e node:cy")).isTrue();
        assertThat(report.removedTriples()).isEqualTo(20);
        assertThat(report.warnings()).isEmpty();
    }

    @Test
    void replacingTakesOutOnlyThePropertiesThatTheFilesGive() throws IOException {
        add("n.csv", ":ID,:LABEL,age,town,tags:string[]\nann,A,30,Oslo,a;b\n");

        load(new ImportOptions().replace(true), "n.csv", ":ID,:LABEL,age,town,tags:string[]\nann,B,31,,c\n");

        assertThat(stored().has("node:ann a g:A, g:B ; g:age 31 ; g:town 'Oslo' ; g:tags 'c' ; fz:list []"))
                .isTrue();
        assertThat(stored().count("node:ann ?p ?o")).isEqualTo(7);
    }

    @Test
    void mappingThatIsNowNegatedIsReplacedByNothing() throws IOException {
        String header = "subject_id,predicate_id,object_id,predicate_modifier\n";
        add("m.csv", header + "owl:a,owl:sameAs,owl:b,\n");

        load(new ImportOptions().replace(true), "m.csv", header + "owl:a,owl:sameAs,owl:b,Not\n");

        assertThat(stored().quads()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ":a :p :b {| :w %s |} .",
                ":a :p :b {| :w %s ; :by :ann |} .",
                "<< :a :p :b ~ :r >> :w %s .",
                ":x <http://www.w3.org/2002/07/owl#annotatedSource> :a ;"
                        + " <http://www.w3.org/2002/07/owl#annotatedProperty> :p ;"
                        + " <http://www.w3.org/2002/07/owl#annotatedTarget> :b ; :w %s .",
                ":g { :a :p :b } :g :w %s ."
            })
    void replacingRdfLowersADegreeHoweverItIsStated(String text) throws IOException {
        load(new ImportOptions().degreeProperty(":w"), "a.trig", text.formatted(0.9));

        load(new ImportOptions().degreeProperty(":w").replace(true), "a.trig", text.formatted(0.2));

        assertThat(surf.query("SELECT * { { :a :p :b } UNION { GRAPH :g { :a :p :b } } }")
                        .select())
                .extracting(Answer::degree)
                .containsExactly(0.2);
        assertThat(stored().has("{ ?s ?p 0.9 } UNION { GRAPH ?g { ?s ?p 0.9 } }"))
                .isFalse();
    }

    @Test
    void replacingRdfLeavesValuesThatAreNoDegrees() throws IOException {
        load(new ImportOptions().degreeProperty(":w"), "a.trig", ":a :p :b {| :w 0.9 |} ; :w 3 .");

        load(new ImportOptions().degreeProperty(":w").replace(true), "a.trig", ":a :p :b {| :w 0.2 |} ; :w 4 .");

        assertThat(stored().has(":a :w 3, 4")).isTrue();
    }

    @Test
    void edgeBetweenTwoHubsIsFoundAmongTheirOthers() throws IOException {
        add(
                "e.csv",
                "source,target,fdegree\n"
                        + IntStream.range(0, 60)
                                .mapToObj("x%d,hub,0.5\n"::formatted)
                                .collect(Collectors.joining()) + "a,b,0.5\na,hub,0.9\n");

        load(new ImportOptions().replace(true), "e.csv", "source,target,fdegree\na,hub,0.1\n");

        assertThat(stored().degrees()).hasSize(62).contains(entry("a e hub", 0.1), entry("a e b", 0.5));
    }

    @Test
    void failedReplacementLeavesTheStoreAsItWas() throws IOException {
        add("e.csv", DAY_1);
        Set<Quad> before = stored().quads();

        assertThatThrownBy(() -> load(
                        new ImportOptions().replace(true), "e.csv", "source,target,fdegree\nann,bob,0.1\nann,cy,7\n"))
                .isInstanceOf(BadDataException.class);

        assertThat(stored().quads()).isEqualTo(before);
    }

    @Test
    void deletedEdgesLeaveTheirEndsAndADeletedNodeTakesItsEdges() throws IOException {
        add("e.csv", DAY_1);

        LoadReport report =
                load(new ImportOptions().delete(true), "e.csv", "source,target\nann,bob\nann,bob\nbob,ann\n");
        assertThat(stored().degrees()).containsOnlyKeys("ann e cy", "cy e ann");
        assertThat(report.warnings()).singleElement().asString().endsWith("not there to delete: 1");

        load(new ImportOptions().delete(true), "n.csv", "id\ncy\n");
        assertThat(stored().quads())
                .hasSize(2)
                .allMatch(quad -> quad.getPredicate().getURI().equals("urn:furql:ns:id"));
    }

    @Test
    void deletingTheRdfThatWasLoadedLeavesNothing() throws IOException {
        String text = ":a :p :b {| fz:degree 0.5 ; :by :ann |}, 007 . << :a :q :b ~ :r >> fz:degree 0.2 . :g { :a"
                + " :p [ :q 1 ] }";
        add("a.trig", text);

        assertThat(load(new ImportOptions().delete(true), "a.trig", text).warnings())
                .isEmpty();

        assertThat(stored().quads()).isEmpty();
    }

    @Test
    void loadCannotBothReplaceAndDelete() {
        assertThatThrownBy(() -> new ImportOptions().replace(true).delete(true))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
