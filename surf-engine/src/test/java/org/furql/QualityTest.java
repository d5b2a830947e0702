package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QualityTest {
    private static final String PROPERTY_GRAPH = """
        CREATE (top {name: 'Top'})<-[:broader]-(gaps {name: 'Gaps'}),
          (:Profile {name: 'mine'})-[:weighs]->({weight: 0.5})-[:dimension]->(gaps),
          (n1 {name: 'n1', seriousness: 0.2})-[:inDimension]->(gaps), ({name: 'n2'})-[:inDimension]->(gaps),
          (a:P {name: 'a'})-[:hasQualityAnnotation]->(n1), (b:P {name: 'b'}), (c:P {name: 'c'}),
          (a)-[:knows]->(b), (b)-[:knows {way: 1, hasQualityAnnotation: 'n2'}]->(c), (b)-[:knows {way: 2}]->(c)""";

    private static Surf museum() {
        Surf surf = Surf.inMemory();
        surf.load(Path.of(System.getProperty("surf.root"), "data", "museum.ttl"));
        return surf;
    }

    private static void assertRows(Surf surf, String query, String expected) {
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            assertThat(surf.query(query).route(route).select().stream()
                            .map(answer -> answer.variables().stream()
                                    .map(answer::get)
                                    .map(term -> term.isURI()
                                            ? term.getLocalName()
                                            : term.getLiteralValue().toString())
                                    .collect(Collectors.joining(" ")))
                            .collect(Collectors.joining(", ")))
                    .as("%s", route)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        SELECT ?x { ?x :madeIn/:partOf ?v } ORDER BY ?_QT_SCORE_Accuracy # vase 0.0 0.5, mirror 0.2 0.5, bowl 0.8 0.5
        SELECT ?x { ?x (:madeIn|:partOf){2} ?v } ORDER BY ?x             # bowl 0.8 0.5, mirror 0.2 0.5, vase 0.0 0.5
        SELECT DISTINCT ?v { ?x :madeIn/:partOf ?v } LIMIT 1             # valley 1.0 0.5
        SELECT (COUNT(*) AS ?n) { ?x :madeIn ?p }                        # 3 0.8 0.5
        SELECT ?p { ?x :madeIn ?p } GROUP BY ?p ORDER BY DESC(?_QT_SCORE_Accuracy) # kiln 0.8 0.5, forge 0.0 0.5
        SELECT ?r { ?x :shownIn ?r { SELECT ?x { ?x :madeIn :kiln } } } ORDER BY ?x # hall 0.8 0.5, hall 0.0 0.5
        SELECT ?x { ?x :shownIn :attic FILTER EXISTS { ?x :madeIn ?p } } # mirror 0.0 0.0
        SELECT ?x { ?x :shownIn :hall OPTIONAL { ?x :madeIn ?p FILTER (?x = :vase) } } ORDER BY ?x \
            # bowl 0.0 0.0, vase 0.0 0.5
        DEFINEQABSOLUTEASC some AS (0, 1) SELECT ?p { ?x :madeIn ?p } GROUP BY ?p \
            HAVING some(?x) ARE ( ?p :partOf ?v ) ORDER BY ?p # forge 0.0 0.5, kiln 0.8 0.5
        MATCH (x)-[:madeIn]->(p)-[:partOf]->(v) RETURN x ORDER BY _QT_SCORE_Accuracy DESC LIMIT 2 \
            # bowl 0.8 0.5, mirror 0.2 0.5
        MATCH (x)-[:madeIn]->(p) WITH DISTINCT p RETURN p ORDER BY _QT_SCORE_Accuracy # forge 0.0 0.5, kiln 0.8 0.5
        MATCH (x)-[:madeIn]->(p) RETURN p, count(*) ORDER BY _QT_SCORE_Accuracy # forge 1 0.0 0.5, kiln 2 0.8 0.5
        """)
    void answerIsScoredOnWhatItMatched(String query, String expected) {
        try (Surf surf = museum()) {
            assertRows(surf, "QTAWARE " + query, expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        MATCH (x:P) RETURN x.name ORDER BY x.name                           # a 0.1, b 0.0, c 0.0
        MATCH (x) WHERE size(x.name) = 1 RETURN x.name ORDER BY x.name      # a 0.1, b 0.0, c 0.0
        MATCH ({name: 'b'})-[r:knows]->() RETURN r.way ORDER BY r.way       # 1 0.5, 2 0.0
        MATCH ({name: 'a'})-[:knows*]->(x) RETURN x.name ORDER BY x.name    # b 0.1, c 0.6
        """)
    void propertyGraphHoldsItsOwnModel(String query, String expected, @TempDir Path folder) throws IOException {
        try (Surf surf = Surf.inMemory()) {
            surf.load(Files.writeString(folder.resolve("model.cypher"), PROPERTY_GRAPH));
            assertRows(surf, "QTAWARE mine, Top " + query, expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        :a :b :c                               # QTAWARE guest SELECT * {}           # unknown profile :guest
        :a :b :c                               # QTAWARE curator, Age SELECT * {}    # unknown dimension :Age
        :guest fz:weighs :x                    # QTAWARE SELECT * {}                 # needs one profile
        :Torn :broader :Accuracy               # QTAWARE SELECT * {}                 # no weight for :Torn
        :Quality :broader :Missing             # QTAWARE curator, Quality SELECT * {} # lies on a cycle
        :Missing :broader :Accuracy            # QTAWARE SELECT * {}                 # :Missing has several parents
        :guess fz:seriousness -1               # QTAWARE SELECT * { ?x :madeIn ?p }  # seriousness of :guess
        :guess :inDimension :Accuracy          # QTAWARE SELECT * { ?x :madeIn ?p }  # is no leaf
        :vase :hasQualityAnnotation "lost"     # QTAWARE SELECT * {}                 # 0 annotations go by "lost"
        :a :b :c # QTAWARE SELECT * { FILTER (?_QT_SCORE_Accuracy < 1) }             # only ORDER BY can read it
        :a :b :c # QTAWARE MATCH (a) WHERE _QT_SCORE_Accuracy < 1 RETURN a           # only ORDER BY can read it
        :a :b :c # QTAWARE SELECT * {} ORDER BY ?_QT_SCORE_Age                       # there is no _QT_SCORE_Age
        :a :b :c # QTAWARE ASK {}                                                    # goes with SELECT
        """)
    void faultIsNamed(String added, String query, String expected) {
        try (Surf surf = museum()) {
            surf.update("INSERT DATA { " + added + " }");
            assertThatThrownBy(() -> surf.select(query))
                    .isInstanceOf(SurfException.class)
                    .hasMessageContaining(expected);
        }
    }

    @Test
    void scoresFollowAWrite() {
        try (Surf surf = museum()) {
            String query = "QTAWARE curator, Missing SELECT ?r { :vase :shownIn ?r }";
            assertRows(surf, query, "hall 0.0");
            surf.update("INSERT DATA { :hall dqv:hasQualityAnnotation :noDates }");
            assertRows(surf, query, "hall 0.5");
        }
    }

    @Test
    void reasonsListTheAnnotations() {
        try (Surf surf = museum()) {
            Answer answer = surf.query("QTAWARE curator, Quality SELECT * { :bowl :madeIn ?p }")
                    .why(0, 1)
                    .select()
                    .get(0);

            assertThat(answer.variables()).containsExactly("p", "_QT_SCORE_Quality");
            assertThat(answer.why().orElseThrow().parts())
                    .extracting(Reason::text)
                    .contains(
                            "the annotation :guess adds 0.600 to Quality",
                            "the annotation :noDates adds 0.125 to Quality");
        }
    }

    @Test
    void mergedRowsCountEachOfManyAnnotationsOnceAndTellPredicatesApart() {
        String start = "PREFIX : <urn:furql:graph/> QTAWARE SELECT DISTINCT ?x ";
        String note = ":hasQualityAnnotation [ :inDimension :Gaps ; :seriousness %d ]";
        String edges = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> ":a :p :n%1$d {| %2$s |} ; :q :n%1$d {| %3$s |} ; :r :n%1$d ."
                        .formatted(i, note.formatted(i), note.formatted(100)))
                .collect(Collectors.joining());
        try (Surf surf = Surf.inMemory()) {
            surf.update("PREFIX : <urn:furql:graph/> INSERT DATA { :Gaps :broader :Top ."
                    + " :me :weighs [ :dimension :Gaps ; :weight 1 ] . " + edges + " }");

            assertRows(surf, start + "{ ?x :p ?y, ?z }", "a 820.0");
            assertRows(surf, start + "{ ?x :q ?y ; :r ?z }", "a 4000.0");
            assertRows(surf, start + "{ ?x :r ?y }", "a 0.0");
        }
    }
}
