package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, what stands «so» is repeated, with a count from 0 in the place of each §. */
@Timeout(60)
class QueryLimitsTest {
    private static final int STACK_BYTES = 1 << 20;

    private final Surf surf = Surf.inMemory();

    @BeforeEach
    void oneNodeThatPointsAtItself() {
        surf.dataset().getPrefixMapping().setNsPrefix("", "urn:x:");
        surf.update("INSERT DATA { :a :p :a {| fz:degree 0.9 |} ; :q 1 }");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            SELECT ?s { ?s :q ?o «OPTIONAL { ?s :q ?o } »}               :: 498  :: 499    :: more than 500 patterns
            SELECT ?s { ?s :q ?o «MINUS { ?s :r ?o } »}                  :: 498  :: 2000   :: more than 500 patterns
            SELECT ?s { ?s :q ?o «BIND(1 AS ?o§) »}                      :: 498  :: 4000   :: more than 500 patterns
            SELECT ?s { «?s :q ?o . ?s :q 1 . ?s :q ?o OPTIONAL { »«}» } :: 160  :: 190    :: more than 500 patterns
            SELECT ?s { ?s :q ?o «FILTER EXISTS { ?s :q ?o . ?s :q ?o . ?s :q 1 »«}» } :: 160 :: 190 :: than 500 pat
            SELECT ?s { «{ ?s :r ?o§ } UNION »{ ?s :q ?o } }             :: 4997 :: 4998   :: more than 5000 patterns
            SELECT ?s { ?s «:r§|»:q ?o }                                 :: 1000 :: 50000  :: more than 5000 patterns
            SELECT ?s { ?s !(«:r§|»:p) 1 }                               :: 4000 :: 50000  :: more than 5000 patterns
            SELECT ?s { ?s «:p/»:q ?o }                                  :: 249  :: 250    :: more than 250 patterns
            SELECT ?s { ?s :q ?o FILTER(«?o > -§ && »true) }             :: 9999 :: 10000  :: than 10000 conditions
            SELECT ?s { ?s :q ?o FILTER(?o IN («-§, »1)) }               :: 20000 :: 500000 :: more than 1000000 names
            SELECT ?s { VALUES ?o { «§ »} ?s :q ?o }                     :: 20000 :: 1000000 :: more than 1000000 names
            SELECT ?s { ?s :q ?o FILTER(?o < «9») }                      :: 1000 :: 1001   :: longer than 1000 char
            SELECT ?s { ?s :q ?o FILTER(?o < '«9»'^^xsd:decimal) }       :: 1000 :: 1001   :: longer than 1000 char
            SELECT ?s { ?s «(»:p«){2}» ?o }                              :: 11   :: 12     :: more than 4000 steps
            MATCH (n {q: 1}) «OPTIONAL MATCH (n)-[:p]->(m§) »RETURN n    :: 200  :: 600    :: more than 500 patterns
            MATCH (n {q: 1}) «WITH n, count(*) AS c »RETURN n            :: 240  :: 1000   :: more than 500 patterns
            «UNWIND [1] AS x§ »RETURN 1                                  :: 250  :: 500    :: more than 500 patterns
            WITH 1 AS x «WITH x + 1 AS x »RETURN x                       :: 1000 :: 30000  :: more than 5000 patterns
            MATCH (n {q: 1}) RETURN [«n.k§, »1] AS x                     :: 500  :: 30000  :: than 10000 conditions
            MATCH (n) WHERE «false OR »n.q = 1 RETURN n                  :: 990  :: 1001   :: more than 1000 operators
            MATCH (n) WHERE «true AND »n.q = 1 RETURN n                  :: 990  :: 1001   :: more than 1000 operators
            MATCH (n) WHERE «true AND (»n.q = 1«)» RETURN n              :: 190  :: 201    :: more than 200 deep
            MATCH (n {q: 1}) RETURN «false OR »n.q = 1 AS x              :: 990  :: 1001   :: more than 1000 operators
            MATCH (n {q: 1}) RETURN «1 + »n.q AS x                       :: 990  :: 1001   :: more than 1000 operators
            MATCH (n {q: 1}) OPTIONAL MATCH (n)«-[:p]->()» RETURN n      :: 20   :: 2000   :: more than 250 patterns
            MATCH (n) WHERE n.q IN [«-§, »1] RETURN n                    :: 20000 :: 500000 :: more than 1000000 names
            WITH 1 AS x «WITH [x] AS x »RETURN size(x)                   :: 200  :: 201    :: more than 200 deep
            WITH 1 AS x «WITH {a: x} AS x »RETURN keys(x)                :: 200  :: 201    :: more than 200 deep
            """)
    void queryRunsUpToItsLimitOnASmallStackAndIsRefusedPastIt(String shape, int within, int past, String limit)
            throws Exception {
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            SurfQuery query = surf.query(repeated(shape, within)).route(route).onWarning(warning -> {});
            assertThat(onSmallStack(query::select)).hasSize(1);
        }
        assertThatThrownBy(() -> onSmallStack(() -> surf.select(repeated(shape, past))))
                .cause()
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining(limit);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            reduce(a = [1], x IN range(1, 60) | [a, a])
            reduce(a = {k: 1}, x IN range(1, 60) | {k: a, l: a})
            reduce(a = [range(1, 99999)], x IN range(1, 60) | a + a)
            reduce(a = 'a', x IN range(1, 60) | a + a)
            reduce(a = 'aa', x IN range(1, 60) | replace(a, 'a', a))
            [x IN range(1, 99999) | range(1, 99999)]
            """)
    void valueThatKeepsGrowingIsRefused(String value) {
        assertThatThrownBy(() -> surf.select("RETURN " + value + " AS x"))
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining("this value takes more than 256 MB");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", quoteCharacter = '`', textBlock = """
            INSERT { ?s :r 1 } WHERE { ?s :q ?o FILTER(«?o = -§ || »?o = 1) } :: 990 :: 30000 :: more than 1000 patterns
            INSERT { ?s :r 1 } WHERE { «{ ?s :q -§ } UNION »{ ?s :q ?o } }    :: 999 :: 1000  :: more than 1000 patterns
            INSERT { ?s :r 1 } WHERE { ?s :q ?o «OPTIONAL { ?s :q ?o } »}     :: 200 :: 30000 :: more than 1000 patterns
            INSERT { ?s :r 1 } WHERE { ?s «:p/»:q ?o }                        :: 999 :: 30000 :: more than 1000 patterns
            INSERT { ?s :r 1 } WHERE { { SELECT ?s { ?s «(»:p«){2}» ?o } } }  :: 9   :: 10    :: more than 1000 patterns
            INSERT { ?s :r 1 } WHERE { ?s :q ?o FILTER(«(»1«)») }             :: 198 :: 199   :: more than 200 deep
            INSERT { ?s :r 1 } WHERE { ?s :q ?o FILTER(?o IN («-§, »1)) }  :: 30000 :: 500000 :: more than 1000000 names
            """)
    void updateRunsUpToItsLimitOnASmallStackAndIsRefusedPastIt(String shape, int within, int past, String limit)
            throws Exception {
        assertThatThrownBy(() -> onSmallStack(() -> updated(repeated(shape, past))))
                .cause()
                .isInstanceOf(BadQueryException.class)
                .hasMessageContaining(limit);
        assertThat(onSmallStack(() -> updated(repeated(shape, within)))).hasSize(1);
    }

    @Test
    void updateWhoseRegularExpressionFillsTheStackIsRefusedAndChangesNothing() {
        String update = "INSERT DATA { :a :r 1 }; INSERT { :a :r 2 } WHERE { ?s :q ?o "
                + "BIND(REGEX(CONCAT(STR(?o), '«ab»'), '^1(a|b)*$') AS ?fits) }";

        assertThatThrownBy(() -> onSmallStack(() -> updated(repeated(update, 100_000))))
                .cause()
                .isInstanceOf(SurfException.class)
                .hasMessageContaining("this thread's stack");
        assertThat(surf.query("SELECT * { ?s :r ?o }").onWarning(warning -> {}).select())
                .isEmpty();
    }

    @Test
    void conditionsPastThoseThatArePushedDownStillCount() {
        String shape = "SELECT ?s { ?s :q ?o FILTER EXISTS { ?s :q ?n FILTER(«?n > -§ && »?n = ?o + %d) } }";

        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            for (int difference = 0; difference < 2; difference++) {
                SurfQuery query = surf.query(repeated(shape.formatted(difference), 600));
                assertThat(query.route(route).onWarning(warning -> {}).select()).hasSize(1 - difference);
            }
        }
    }

    @Test
    void nestedMeansAreExplainedInLinearTime() {
        String query = "DEFINEASC high AS (0, 2) SELECT ?s { ?s :q ?o FILTER(«MEAN(?o IS high, »?o IS high«)») }";

        assertThat(surf.query(repeated(query, 60)).why(0, 1).select().get(0).why())
                .isPresent();
    }

    @Test
    void warningsAreFewHoweverManyAndLongTheNames() {
        List<String> warnings = new ArrayList<>();

        surf.query(repeated("SELECT %1$sb «?u§ »{ %1$s :q ?o }", 3000).formatted("?" + "a".repeat(200_000)))
                .onWarning(warnings::add)
                .select();

        assertThat(warnings).hasSize(20);
    }

    private List<Answer> updated(String update) {
        surf.update(update);
        return surf.select("SELECT * { ?s :r ?o }");
    }

    private static String repeated(String shape, int times) {
        return Pattern.compile("«(.*?)»")
                .matcher(shape)
                .replaceAll(part -> Matcher.quoteReplacement(IntStream.range(0, times)
                        .mapToObj(count -> part.group(1).replace("§", String.valueOf(count)))
                        .collect(Collectors.joining())));
    }

    /** Java's default, whatever this JVM's is. */
    private static <T> T onSmallStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small stack", STACK_BYTES).start();
        return task.get();
    }
}
