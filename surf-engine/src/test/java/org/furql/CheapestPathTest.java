package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheapestPathTest {
    private static final String TERMS = "DEFINE mid AS (2, 4, 4, 6) DEFINEASC far AS (4, 8) ";

    private static Surf holding(String triples) {
        Surf surf = Surf.inMemory();
        surf.update("PREFIX : <urn:x:> INSERT DATA { " + triples + " }");
        return surf;
    }

    private static SurfQuery corners(Surf surf, String rest) {
        return surf.query(TERMS + "SELECT (fz:fuzzyCost(?p) AS ?c) { CHEAPEST PATH ?p " + rest + " }")
                .prefix("", "urn:x:");
    }

    private static String text(SurfQuery query) {
        return query.select().get(0).get("c").getLiteralLexicalForm();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        "1 2 3 6" # { :a :r/:s :c }                             # 2 3 4 7
        "1 2 3 6" # EARLY { :a :r/:s :c }                       # 4 4 4 4
        "1 2 5"   # MEAN { :c ^:s/^:r :a }                      # 1 1.5 1.5 3
        "mid"     # { :a _ :b }                                 # 2 4 4 6
        5 , 3     # { :a :r :b }                                # 3 3 3 3
        5         # { :a :r* :a }                               # 0 0 0 0
        3         # OVER (0, 8) { :a :r~mid/:s :c }             # 0.5 0.5 0.5 0.5
        3         # OVER (0, 8) { :a :r~LESS THAN mid :b }      # 0 0 0 0
        7         # OVER (0, 8) { :a :r~MORE THAN mid :b }      # 0 0 0 0
        "far"     # OVER (0, 8) LATE { :a :r~far :b }           # 0 0 0 0
        3         # OVER (0, 8) SUM { :a (:r|:t)~mid/:t~mid ?x } # 1.5 1.5 1.5 1.5
        """)
    void costHasItsCorners(String quantity, String rest, String expected) {
        try (Surf surf = holding(
                ":a :r :b {| fz:quantity " + quantity + " |} . :b :s :c {| fz:quantity 1 ; fz:degree 0.5 |} ; :t :d")) {
            assertThat(text(corners(surf, rest).route(Route.INDEX))).isEqualTo(expected);
            assertThat(text(corners(surf, rest).route(Route.SPARQL))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        -1        # { :a :r :b }                        # of <urn:x:a> <urn:x:r> <urn:x:b> is negative
        "3 2 1"   # OVER (0, 8) { :b ^:r~mid ?x }       # of <urn:x:a> <urn:x:r> <urn:x:b> has its corners out of order
        "1,5"     # { :a :r :b }                        # is no number
        "NaN"     # { :a :r :b }                        # is no number
        :z        # { :a :r :b }                        # is no number
        "far"     # { :a :r :b }                        # cannot be added up
        1         # { :a :r/:t ?x }                     # the edge <urn:x:b> <urn:x:t> <urn:x:d> has no quantity
        1         # { :a :r~mid :b }                    # needs OVER
        1         # OVER (0, 8) { :a :r~mid+ :b }       # needs MAXHOPS
        1         # OVER (8, 0) { :a :r :b }            # a lower and a higher number
        1         # OVER (0, 8) { :a (:r/:t)~mid :b }   # compares one edge
        1         # OVER (0, 8) { :a :r~LESS THAN far :b } # no end on that side
        1         # { :a (:r+ | HOPS < 3) :b }          # takes no condition
        1         # SOON { :a :r :b }                   # is no option
        1         # { :a :r :b } :a :r~mid :b           # belongs in a cheapest path
        """)
    void faultIsNamed(String quantity, String rest, String expected) {
        try (Surf surf = holding(":a :r :b {| fz:quantity " + quantity + " |} . :b :t :d")) {
            assertThatThrownBy(() -> corners(surf, rest).select())
                    .isInstanceOf(SurfException.class)
                    .hasMessageContaining(expected);
        }
    }

    @Test
    void rowHasDegreeOneAndThePathItsCost() {
        try (Surf surf =
                holding(":a :r :b {| fz:quantity 2.5 ; fz:degree 0.5 |} , :c {| fz:quantity 1 ; fz:degree 0 |}")) {
            assertThat(surf.query("SELECT ?p { CHEAPEST PATH ?p { <urn:x:a> <urn:x:r> ?x } }")
                            .why(0, 1)
                            .select())
                    .singleElement()
                    .satisfies(answer -> {
                        Node path = answer.get("p");
                        Node reread = NodeFactory.createLiteralDT(
                                path.getLiteralLexicalForm(), NodeFactory.getType(path.getLiteralDatatypeURI()));
                        assertThat(FuzzyPath.of(reread).orElseThrow().cost()).hasValue(2.5);
                        assertThat(answer.degree()).isOne();
                        assertThat(answer.why().orElseThrow().parts().get(0).degree())
                                .isOne();
                    });
        }
    }

    @Test
    void meanPastItsBudgetIsAnError() {
        try (Surf surf = holding(":a :r :a {| fz:quantity 1 |}")) {
            assertThatThrownBy(() -> corners(surf, "MEAN MAXHOPS 99 { :a :r+ ?x }")
                            .pathBudget(50)
                            .select())
                    .hasMessageContaining("--path-budget");
        }
    }

    @Test
    void queryReadsTheNamedProperty() {
        try (Surf surf = holding(":a :r :b {| fz:quantity 1 ; :km 7 |}")) {
            assertThat(text(corners(surf, "{ :a :r :b }").quantityProperty("km")))
                    .isEqualTo("7 7 7 7");
            assertThatThrownBy(() -> corners(surf, "{ :a :r :b }")
                            .quantityProperty("miles")
                            .select())
                    .hasMessageContaining("'miles' is found nowhere");
        }
    }

    @Test
    void loadStoresTheNamedProperty(@TempDir Path folder) throws IOException {
        Map<String, String> files = Map.of(
                "r.csv", "source;target;KM\na;b;1,5\nb;c;2\n",
                "r.cypher", "CREATE (a)-[:r {km: [1, 2, 3]}]->(b)-[:r {km: 1.5}]->(c)",
                "r.ttl", "PREFIX : <urn:x:> :a :r :b {| :km 1.5 |} . :b :r :c {| :km 2 |} .");
        for (Map.Entry<String, String> file : files.entrySet()) {
            List<Path> saved = List.of(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
            try (Surf surf = Surf.inMemory()) {
                assertThatThrownBy(() -> surf.load(new ImportOptions().quantityProperty("miles"), saved))
                        .hasMessageContaining("found nowhere");
                surf.load(new ImportOptions().quantityProperty("km"), saved);

                assertThat(surf.select("SELECT ?p { CHEAPEST PATH ?p { ?a :r/:r ?b } }"))
                        .singleElement()
                        .satisfies(answer -> assertThat(FuzzyPath.of(answer.get("p"))
                                        .orElseThrow()
                                        .cost()
                                        .orElseThrow())
                                .isCloseTo(3.5, within(1e-12)));
            }
        }
    }
}
