package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.furql.Datasets.node;
import static org.furql.Datasets.rows;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.query.QueryExecException;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.query.ResultSet;
import org.apache.jena.rdf.model.Model;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.SpellingNote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QueryApiTest {
    private static final String TRUST = """
            :ann :trusts :bob {| fz:degree 0.9 ; :stars 2 |} , :cy {| fz:degree 0.4 ; :stars 5 |} .
            :bob :trusts :cy ; :age "old" ; :home [ :in :paris {| fz:degree 0.5 |} ] .
            :g { :cy :likes :ann {| fz:degree 0.3 |} }
            """;

    private final Surf surf = Surf.over(Datasets.inMemory(TRUST));
    private final List<String> warnings = new ArrayList<>();

    @Test
    void resultSetEndsWithTheDegree() {
        try (QueryExecution run = surf.query("SELECT ?b { :ann :trusts ?b }").build()) {
            ResultSet results = run.execSelect();
            assertThat(results.getResultVars()).containsExactly("b", "degree");
            assertThat(results.next().getLiteral("degree").getDouble()).isEqualTo(0.9);
        }
    }

    @Test
    void parameterIsATermEverywhereInTheQuery() {
        String text =
                "SELECT ?me (COUNT(*) AS ?n) { { SELECT ?b { ?me :trusts ?b FILTER(BOUND(?me)) } } } GROUP BY ?me";
        assertThat(rows(surf.query(text).substitution("me", node("ann")))).containsExactly("ann 2 0.9");
        assertThat(rows(surf.query(text).parameter("?me", ":bob"))).containsExactly("bob 1 1.0");
    }

    @Test
    void parameterCannotAddToTheQuery() {
        assertThatThrownBy(surf.query("SELECT * { ?a :trusts ?b }").parameter("a", ":ann } UNION { ?a ?p ?b")::select)
                .isInstanceOf(BadQueryException.class)
                .hasMessageStartingWith("parameter a:1:6");
    }

    @Test
    void askIsTrueWhereAnAnswerSurvivesTheCut() {
        assertThat(surf.query("ASK { :ann :trusts :cy } CUT 0.4").build().execAsk())
                .isTrue();
        assertThat(surf.query("ASK { :ann :trusts :cy } CUT 0.5").build().execAsk())
                .isFalse();
    }

    @Test
    void constructedGraphIsAFuzzyGraphWithTheBestDegrees() {
        Model model = surf.query("CONSTRUCT { ?a :busy true . ?b :known ?none } { ?a :trusts ?b }")
                .build()
                .execConstruct();
        assertThat(rows(Surf.over(DatasetFactory.wrap(model)).query("SELECT ?a { ?a :busy|:known [] }")))
                .containsExactly("bob 1.0", "ann 0.9");
    }

    @Test
    void describeKeepsDegreesThroughBlankNodesAndNamedGraphs() {
        Surf described = Surf.over(DatasetFactory.wrap(
                surf.query("DESCRIBE :bob ?c { :bob :trusts ?c }").build().execDescribe()));
        assertThat(rows(described.query("SELECT ?x { ?s :home/:in|:likes|:trusts ?x }")))
                .containsExactly("cy 1.0", "paris 0.5", "ann 0.3");
    }

    @Test
    void summaryOfTheWholeGraphHasOnlyItsDegree() {
        String text = "DEFINEQRELATIVEASC most AS (0,1) SELECT * { ?a :trusts ?b } HAVING most(?a) ARE ( ?a :age [] )";
        assertThat(rows(surf.query(text))).containsExactly(" 0.526316");
    }

    @Test
    void noteThatSparesAScanLastsUntilAnotherToolWrites(@TempDir Path folder) {
        Dataset dataset = TDB2Factory.connectDataset(folder.toString());
        BooleanSupplier noted = () -> Txn.calculateRead(dataset, () -> SpellingNote.holds(dataset.asDatasetGraph()));
        try (Surf own = Surf.open(folder)) {
            own.update("INSERT DATA { <urn:a> <urn:p> 007 {| fz:degree 0.4 |} }");
            own.compact();
            own.update("INSERT DATA { <urn:a> <urn:p> 008 {| fz:degree 0.3 |} }");
            assertThat(noted.getAsBoolean()).isTrue();
            Datasets.fill(dataset, "<urn:a> <urn:p> 009 {| fz:degree 0.2 |} .");
            own.put(Datasets.triple("a", "q", "b"), 0.5);
            assertThat(noted.getAsBoolean()).isFalse();
            assertThat(rows(own.query("SELECT ?v { <urn:a> <urn:p> ?v }"))).containsExactly("7 0.4", "8 0.3", "9 0.2");
        } finally {
            TDBInternal.expel(dataset.asDatasetGraph());
        }
    }

    @Test
    void doubleInATripleTermKeepsItsDegreeThroughACompaction(@TempDir Path folder) {
        try (Surf own = Surf.openOrCreate(folder.resolve("db"))) {
            own.update("INSERT DATA { <urn:a> <urn:p> 1.5e0 {| fz:degree 0.4 |} }");
            own.compact();

            assertThat(own.query("SELECT * { ?s <urn:p> ?v }")
                            .route(Route.SPARQL)
                            .select())
                    .map(Answer::degree)
                    .containsExactly(0.4);
        }
    }

    @Test
    void wrongFormIsRefused() {
        assertThatThrownBy(() -> surf.select("ASK {}"))
                .isInstanceOf(QueryExecException.class)
                .hasMessageContaining("ASK");
        assertThatThrownBy(
                        () -> surf.select("SELECT ?a { ?a :trusts ?b }").get(0).get("b"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void degreesCanBeReadFromAnotherPropertyOnAnotherScale(Route route) {
        for (String predicate : List.of(":trusts", "?p")) {
            String text = "SELECT ?b { :ann " + predicate + " ?b }";
            assertThat(rows(surf.query(text)
                            .route(route)
                            .degreeProperty("stars")
                            .degreeRange(0, 5)))
                    .containsExactly("cy 1.0", "bob 0.4");
            assertThat(rows(surf.query(text)
                            .route(route)
                            .degreeProperty("trusts", ":stars")
                            .degreeRange(":in", 0, 2)
                            .degreeRange("trusts", 6, 1)))
                    .containsExactly("bob 0.8", "cy 0.2");
        }
    }

    @Test
    void absentDegreePropertyIsRefusedWithTheCandidates() {
        assertThatThrownBy(surf.query("SELECT * {}").degreeProperty(":score")::select)
                .isInstanceOf(BadDataException.class)
                .hasMessageContainingAll(":score", ":stars");
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void badDegreeInAForeignDatasetNamesItsTriple(Route route) {
        Surf foreign = Surf.over(Datasets.onTdb2(":ann :trusts :bob {| fz:degree 80 |} ."));
        assertThatThrownBy(foreign.query("SELECT * { ?a :trusts ?b }").route(route)::select)
                .isInstanceOf(BadDataException.class)
                .hasMessageContainingAll("80", "bob", "--degree-range");
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void unassertedTriplesAreWarnedOfOnce(Route route) {
        Surf foreign = Surf.over(
                Datasets.onTdb2(":a :p :b . [] rdf:subject :a ; rdf:predicate :p ; rdf:object :c ; fz:degree 0.5 ."));
        SurfQuery query = foreign.query("SELECT ?o { :a :p ?o }").route(route).onWarning(warnings::add);
        assertThat(rows(query)).isEqualTo(rows(query)).containsExactly("b 1.0");
        assertThat(warnings).singleElement().asString().contains("not asserted", ":a :p :c");
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void numberThatTdb2RespeltKeepsItsDegreeAndItsAnnotation(Route route) {
        Surf foreign = Surf.over(
                Datasets.onTdb2(":a :paid 0.50 {| fz:degree 0.3 ; :on 1 |} , 007 {| fz:degree 0.2 ; :on 2 |} ."));
        assertThat(rows(foreign.query("SELECT ?v ?on { :a :paid ?v {| :on ?on |} }")
                        .route(route)))
                .containsExactly("0.5 1 0.3", "7 2 0.2");
        assertThat(rows(foreign.query("SELECT ?a { VALUES ?v { 0.500 } ?a :paid ?v, 07 }")
                        .route(route)))
                .containsExactly("a 0.2");
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void degreesOfNumbersSurviveInADatabaseThatJenaWroteAndClosed(Route route, @TempDir Path folder) {
        Dataset written = Datasets.fill(TDB2Factory.connectDataset(folder.toString()), """
                :a :p 007 {| fz:degree 0.4 |} , 7.50 {| fz:degree 0.3 |} , 5 {| fz:degree 0.2 |} ,
                      "5"^^<http://www.w3.org/2001/XMLSchema#int> {| fz:degree 0.1 |} .
                """);
        TDBInternal.expel(written.asDatasetGraph());
        try (Surf reopened = Surf.open(folder)) {
            assertThat(rows(reopened.query("SELECT ?v { :a :p ?v }").route(route)))
                    .containsExactly("7 0.4", "7.5 0.3", "5 0.2", "5 0.1");
        }
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void nodeIsNotTakenForTheNumberThatItIsFiledAt(Route route) {
        Surf numbered = Surf.over(Datasets.onTdb2(
                ":a :p " + IntStream.range(0, 200).mapToObj(i -> "" + i).collect(Collectors.joining(", ")) + " ."));
        assertThat(numbered.query("SELECT * { ?a ?p ?a }").route(route).select())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", quoteCharacter = '"', textBlock = """
            SELECT * { ?a :trust ?b }  --> no triples with the predicate :trust; did you mean :trusts?
            SELECT * { ?a :likes ?b }  --> all in named graphs
            SELECT * FROM :h { ?a :trusts ?b } --> fetches none
            DEFINEASC t AS (1,2) SELECT * { ?a :age ?n FILTER(?n IS t) } --> the term 't' met values such as
            """)
    void emptyResultComesWithItsLikelyCause(String text, String hint) {
        assertThat(surf.query(text).onWarning(warnings::add).select()).isEmpty();
        assertThat(warnings).singleElement().asString().contains(hint);
    }

    @Test
    void unionOfTheNamedGraphsCanBeTheDefaultGraph() {
        assertThat(rows(surf.query("SELECT ?b { ?a :likes|:trusts ?b }").unionDefaultGraph(true)))
                .containsExactly("ann 0.3");
    }

    @Test
    void choiceAmongConditionsKeepsTheirDegrees() {
        String text = "DEFINEASC t AS (0,4) SELECT ?v { VALUES ?v { 1 3 'x' } FILTER(COALESCE(?v IS t, 0.5)) }";
        assertThat(rows(surf.query(text))).containsExactly("3 0.75", "x 0.5", "1 0.25");
    }

    @ParameterizedTest
    @EnumSource(Route.class)
    void timeOutEndsAJoinThatWouldTakeYears(Route route) {
        String product = IntStream.range(0, 40)
                .mapToObj(i -> "?a" + i + " :trusts ?b" + i)
                .collect(Collectors.joining(" . "));
        assertThatThrownBy(surf.query("SELECT (COUNT(*) AS ?n) { " + product + " }")
                        .route(route)
                        .timeout(Duration.ofMillis(200))::select)
                .isInstanceOf(QueryCancelledException.class);
    }

    @Test
    void abortedExecutionGivesNoAnswers() {
        try (QueryExecution run = surf.query("SELECT * { ?a :trusts ?b }").build()) {
            run.abort();
            assertThatThrownBy(run::execSelect).isInstanceOf(QueryCancelledException.class);
        }
    }

    @Test
    void graphsTakeThePlaceOfFrom() {
        Surf named = Surf.inMemory();
        named.update("INSERT DATA { GRAPH <urn:g> { <urn:a> <urn:p> 1 } GRAPH <urn:h> { <urn:a> <urn:p> 2 } }");

        List<Answer> answers = named.query("SELECT ?o FROM <urn:g> { ?s ?p ?o }")
                .graphs(List.of(NodeFactory.createURI("urn:h")), List.of())
                .select();

        assertThat(answers).map(answer -> answer.get("o").getLiteralValue()).containsExactly(2);
    }

    @Test
    void serviceCanBeRefusedWhereverItStands() {
        SurfQuery query = Surf.inMemory()
                .query("ASK { FILTER EXISTS { SERVICE SILENT ?x { } } }")
                .allowService(false);

        assertThatThrownBy(query::build)
                .isInstanceOf(BadQueryException.class)
                .hasMessageStartingWith("query:1:23: SERVICE is turned off");
    }

    @ParameterizedTest
    @EnumSource(names = {"INDEX", "SPARQL"})
    void labelNamesOneBlankNodeInARowWhateverIsLookedUpInBetween(Route route) {
        SurfQuery query = Surf.over(Datasets.inMemory(":a :p :b .")).query("""
                SELECT (COUNT(DISTINCT ?a) AS ?nodes) (SUM(IF(?a = ?b && ?a != ?c && ?seen, 1, 0)) AS ?rows) {
                  SELECT (BNODE("x") AS ?a) (EXISTS { ?s :p ?o FILTER(isBlank(?a)) } AS ?seen)
                         (BNODE(LCASE("X")) AS ?b) (BNODE("y") AS ?c)
                  { VALUES ?n { 1 1 2 } }
                }""");

        assertThat(Datasets.rows(query.route(route))).containsExactly("3 3 1.0");
    }

    @Test
    void tripleTermsSortPartByPartWhateverTheTypesOfTheirObjects() {
        Surf own = Surf.over(Datasets.inMemory("""
                :a :says <<( :s :v 10 )>> . :b :says <<( :s :v "1996"^^<http://www.w3.org/2001/XMLSchema#gYear> )>> .
                :c :says <<( :s :v 4.0 )>> . :d :says <<( :r :v 99 )>> ."""));

        assertThat(Datasets.rows(own.query("SELECT ?x { ?x :says ?t } ORDER BY ?t")))
                .containsExactly("d 1.0", "c 1.0", "a 1.0", "b 1.0");
    }
}
