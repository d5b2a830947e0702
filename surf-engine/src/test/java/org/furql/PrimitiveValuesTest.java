package org.furql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What runs on primitives, against the same computed by ARQ or by Cypher's evaluator. A call around the operands forces
 * those.
 */
class PrimitiveValuesTest {
    private static final String VALUES = """
            0 1 -3 7 007 "5"^^xsd:int 999999999999999 1000000000000000 9007199254740993 123456789012345678901234567890
            0.1 0.2 0.3 -2.50 1.0 0.000000000000001 123456789012.345 0.1234567890123456789 0.10000000000000000001
            1e0 2.5e0 0.1e0 -0.0e0 1e308 "INF"^^xsd:double "NaN"^^xsd:double "0.1"^^xsd:float "1"^^xsd:float
            "a" "A" "İ" "a"@en "1" true :a :b "2020-01-01"^^xsd:date "2020-01-01T01:00:00+01:00"^^xsd:dateTime
            "2020-01-01T00:00:00Z"^^xsd:dateTime "P1D"^^xsd:duration""";
    private static final List<String> TERMS = List.of(VALUES.split("\\s+"));
    private static final Surf SURF = Surf.inMemory();

    @BeforeAll
    static void load() {
        SURF.dataset().getPrefixMapping().setNsPrefix("", "urn:x:");
        SURF.update(IntStream.range(0, TERMS.size())
                .mapToObj(i -> ":n%d :v %s ; a :Node .".formatted(i, TERMS.get(i)))
                .collect(Collectors.joining("\n", "INSERT DATA { :none a :Node . ", "}")));
    }

    private static List<String> rows(String query) {
        return SURF.query(query).route(Route.INDEX).onWarning(warning -> {}).select().stream()
                .map(Answer::toString)
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "?x + ?y",
                "?x - ?y",
                "?x * ?y",
                "?x / ?y",
                "?x * ?y + ?x / 3",
                "?x = ?y",
                "?x != ?y",
                "?x < ?y",
                "?x >= ?y",
                "?x + ?y = 0.3",
                "?x / ?y > 0.5",
                "LCASE(?x) = LCASE(?y)",
                "UCASE(?x)",
                "ROUND(?x * ?y)",
                "CEIL(?x - ?y)",
                "FLOOR(?x - ?y) + 1",
                "ABS(?x)",
                "ABS(?x - ?y)",
                "sameTerm(?x, ?y)"
            })
    void expressionHasArqsValue(String expression) {
        String query = "SELECT ?a ?b ?r { ?a :v ?x . ?b :v ?y BIND (%s AS ?r) }";

        assertThat(rows(query.formatted(expression))).isEqualTo(rows(query.formatted("COALESCE(" + expression + ")")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"?x = ?y", "?x + 1 = ?y", "LCASE(?x) = ?y", "?x / 10 = ?y"})
    void hashJoinFindsEachPairThatTheFilterPasses(String test) {
        String query = "SELECT ?a ?b { ?a :v ?x . ?b :v ?y FILTER (%s) }";

        assertThat(SURF.query(query.formatted(test)).explain().plan()).contains("hash join");
        assertThat(rows(query.formatted(test))).isNotEmpty().isEqualTo(rows(query.formatted("COALESCE(" + test + ")")));
    }

    /** Sums of two, since a longer sum of floating-point numbers is more exact than ARQ's. */
    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            SUM(?v) --> COALESCE(0 + ?x + ?y)
            AVG(?v) --> COALESCE((0 + ?x + ?y) / 2)
            """)
    void sumOfTwoHasArqsValue(String aggregate, String expression) {
        String both = "VALUES ?i { 1 2 } BIND (IF(?i = 1, ?x, ?y) AS ?v)";
        String pairs = "?a :v ?x . ?b :v ?y FILTER (isNumeric(?x) && isNumeric(?y)"
                + " && xsd:float NOT IN (DATATYPE(?x), DATATYPE(?y)))";

        assertThat(rows("SELECT ?a ?b (%s AS ?r) { %s %s } GROUP BY ?a ?b".formatted(aggregate, pairs, both)))
                .isEqualTo(rows("SELECT ?a ?b ?r { %s BIND (%s AS ?r) }".formatted(pairs, expression)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.v = b.v", "a.v <> b.v", "a.v < b.v", "a.v >= b.v", "a = b"})
    void comparisonHasCyphersValue(String expression) {
        String query = "MATCH (a:Node), (b:Node) RETURN a, b, %s AS r";

        assertThat(rows(query.formatted(expression))).isEqualTo(rows(query.formatted("[" + expression + "][0]")));
    }

    @Test
    void hashJoinFindsEachPairThatCypherHoldsEqual() {
        String query = "MATCH (a:Node), (b:Node) WHERE %s RETURN a, b";

        assertThat(rows(query.formatted("coalesce(a.v) = coalesce(b.v)")))
                .isNotEmpty()
                .isEqualTo(rows(query.formatted("[a.v = b.v][0]")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x + y", "x - y", "x * y", "x / y"})
    void arithmeticHasCyphersValue(String expression) {
        String query =
                "UNWIND [1, -7, 2, 0.1, 2.5, 999999999, null] AS x UNWIND [3, -2, 0.2, 1e10] AS y RETURN x, y, %s AS r";

        assertThat(rows(query.formatted(expression))).isEqualTo(rows(query.formatted("[" + expression + "][0]")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "[null]",
                "[1, 2, null]",
                "[1, 0.5]",
                "[9007199254740993, 2]",
                "[duration('P1D'), duration('P3D')]"
            })
    void sumAndAverageHaveCyphersValues(String list) {
        String query = "UNWIND " + list + " AS x RETURN sum(%1$s x) AS s, avg(%1$s x) AS m";

        assertThat(rows(query.formatted(""))).isEqualTo(rows(query.formatted("DISTINCT")));
    }
}
