package org.furql.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import org.furql.internal.parser.syntax.QueryTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionSyntaxTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?a || ?b && !?c || ?d        --> Or(?a, And(?b, Not(?c)), ?d)
            1 + 2 * 3 - 4 / -?x          --> SUBTRACT(ADD(1, MULTIPLY(2, 3)), DIVIDE(4, UNARY_MINUS(?x)))
            ?x -1*2 +3                   --> ADD(SUBTRACT(?x, MULTIPLY(1, 2)), 3)
            ?x * -1                      --> MULTIPLY(?x, -1)
            (?x + 1) * 2 <= $y           --> LESS_OR_EQUAL(MULTIPLY(ADD(?x, 1), 2), ?y)
            ?x IN (1, 2) && ?x NOT IN () --> And(IN(?x, 1, 2), NOT_IN(?x))
            ?x + 1 IS old && ?y = 2      --> And(Is(ADD(?x, 1), old), EQUAL(?y, 2))
            """)
    void operatorsBindAsInSparqlAndIsLikeEquals(String text, String tree) {
        assertThat(Trees.show(Trees.expression(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            ?x is not very somewhat old  --> Not(Is(?x, VERY, SOMEWHAT, old))
            ?x IS middle-aged            --> Is(?x, middle-aged)
            ?x IS very                   --> Is(?x, very)
            ?x IS very very              --> Is(?x, VERY, very)
            ?is IS is                    --> Is(?is, is)
            ?x IS mean || ?x IS cut      --> Or(Is(?x, mean), Is(?x, cut))
            ?x IS degree || ?x IS max    --> Or(Is(?x, degree), Is(?x, max))
            """)
    void hedgesPrecedeATermThatMayHaveAKeywordsName(String text, String tree) {
        assertThat(Trees.show(Trees.expression(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "-->", textBlock = """
            sameTerm(?a, isIRI(?b))                  --> SAMETERM(?a, ISIRI(?b))
            sum(degree())                            --> Aggregate(SUM, false, RowDegree())
            COUNT(DISTINCT *)                        --> Aggregate(COUNT, true)
            GROUP_CONCAT(?x; separator="-")          --> Aggregate(GROUP_CONCAT, false, ?x, -)
            :f(?x, :c)                               --> FunctionCall(http://example.org/f, ?x, :c)
            NOT EXISTS { ?a :p ?b }                  --> Not(Exists(Group(?a :p ?b)))
            most(?x) ARE ( ?x :p ?y )                --> Statement(most, ?x, Group(?x :p ?y))
            !few(?x, ?y ?z) are () using owa         --> Not(Statement(few, ?x, ?y, ?z, Group(), owa))
            count(?x) ARE () && COUNT(?x)            --> And(Statement(count, ?x, Group()), Aggregate(COUNT, false, ?x))
            """)
    void callsAggregatesAndStatementsAreToldApart(String text, String tree) {
        assertThat(Trees.show(Trees.expression(text))).isEqualTo(tree);
    }

    @Test
    void spanCoversTheTextAsWrittenWithItsEscapes() {
        QueryTree query = Trees.parse("\uFEFFASK { \\u003Fa :p 1 } HAVING ((?\\u0061 + 1) * 2)");

        assertThat(query.prologue()
                        .source()
                        .at(query.selection().having().get(0).span()))
                .isEqualTo("(?\\u0061 + 1) * 2");
    }
}
