package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.TextLimits;
import org.furql.internal.parser.syntax.QueryTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    private static final List<String> PIECES = List.of(("""
            DEFINEQRELATIVEASC most AS ( 0 , 1 ) , PREFIX e: <e/> IN SELECT DISTINCT ?a ( COUNT ( * ) AS ?n ) FROM :g {
            ?a friend + / ! ( ^ a | e:p ) [ :q ( 1 -2.5 "s" @en ) ] ; :p _:b {| :t "\\u0041" ^^ xsd:string |} .
            OPTIONAL { { SELECT * { } LIMIT 1 } UNION { BIND ( ?a -1 * 2 AS ?c ) } } VALUES ( ?v ) { ( UNDEF ) }
            FILTER ( ?a IS NOT VERY old || NOT EXISTS { } && ?a IN ( true ) ) } GROUP BY ?a
            HAVING most ( ?b ) ARE ( ?b :p ?a ) USING OWA CUT 0.5 ORDER BY DESC ( DEGREE ( ) ) OFFSET 1
            """).split("\\s+"));

    @ParameterizedTest
    @CsvSource(delimiterString = "#", textBlock = """
            ASK %s                 # {                 # ''    # }
            ASK { FILTER %s }      # (                 # 1     # )
            ASK { FILTER %s }      # STR(              # 1     # )
            ASK { ?s ?p %s }       # [ ?p              # ' 1'  # ]
            ASK { ?s ?p %s }       # (                 # 1     # )
            ASK { ?s %s ?o }       # (                 # :p    # )*
            ASK { %s }             # FILTER EXISTS {   # ''    # }
            ASK { FILTER (%s) }    # 1 +               # ' 1'  # ''
            ASK { FILTER (%s) }    # ''                # 1     # -1
            ASK { FILTER (%s) }    # 1 *               # 1     # ''
            ASK { FILTER (1 IS %s) } # 'VERY '         # old   # ''
            """)
    void nestingIsAllowedUpToTheLimitAndRefusedBeyondIt(String frame, String open, String core, String close) {
        IntFunction<String> nested = depth -> frame.formatted(open.repeat(depth) + core + close.repeat(depth));

        assertThat(Trees.parse(nested.apply(199)).form()).isEqualTo(new QueryTree.Ask());
        assertThatThrownBy(() -> Trees.parse(nested.apply(201))).hasMessageContaining("more than 200");
        assertThatThrownBy(() -> Trees.parse(nested.apply(50_000))).hasMessageContaining("more than 200");
    }

    @Test
    void chainsAddUpThroughExists() {
        String chain = " + 1".repeat(150);

        assertThatThrownBy(() -> Trees.expression("EXISTS { FILTER(1" + chain + ") }" + chain))
                .hasMessageContaining("operators nest more than 200 deep");
    }

    @Test
    void longFlatListsAreNotNesting() {
        QueryTree query = Trees.parse(
                "ASK { " + "?s :p 1 . ".repeat(20_000) + "FILTER(" + "?s = 1 || ".repeat(20_000) + "true) }");

        assertThat(query.selection().where().elements()).hasSize(20_001);
    }

    @Test
    void overlongQueryIsRefused() {
        assertThatThrownBy(() -> Trees.parse("ASK {}" + " ".repeat(TextLimits.MAX_LENGTH)))
                .hasMessageContaining("longer than 10000000 characters");
    }

    @Test
    void queryThatTheSlipsStartFromIsValid() {
        assertThat(Trees.parse(String.join(" ", PIECES)).selection().offset()).isEqualTo(1);
    }

    @Property(tries = 5000, seed = "1")
    void anySlipGivesATreeOrAnErrorWithinTheText(
            @ForAll @Size(min = 3, max = 3) List<@IntRange(max = 9999) Integer> picks) {
        List<String> pieces = new ArrayList<>(PIECES);
        int place = picks.get(0) % pieces.size();
        String other = PIECES.get(picks.get(1) % PIECES.size());
        switch (picks.get(2) % 4) {
            case 0 -> pieces.remove(place);
            case 1 -> pieces.add(place, other);
            case 2 -> pieces.set(place, other.substring(0, 1));
            default -> pieces.subList(place, pieces.size()).clear();
        }
        String text = String.join(" ", pieces);
        try {
            assertThat(Trees.parse(text).prologue().source().text()).isEqualTo(text);
        } catch (QueryError error) {
            assertThat(error.column()).isBetween(1, text.length() + 1);
            assertThat(error.getMessage()).doesNotContainPattern("<[A-Z_]+>");
        }
    }
}
