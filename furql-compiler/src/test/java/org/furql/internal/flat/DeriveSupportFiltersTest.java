package org.furql.internal.flat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.sparql.util.ExprUtils;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeriveSupportFiltersTest {
    private static final Var V = Var.alloc("v");

    private static Condition is(Trapezoid shape) {
        return new Condition.Is(Value.of(new ExprVar(V)), Term.of(shape), "t");
    }

    private static boolean passes(Condition condition, String term) {
        Expr test = DeriveSupportFilters.STANDARD.of(condition).orElseThrow();
        return test.isSatisfied(BindingFactory.binding(V, SSE.parseNode(term)), new FunctionEnvBase());
    }

    @Property(seed = "1", tries = 300)
    void exactlyTheNumbersOfDegreeZeroAreFilteredOut(
            @ForAll @Size(4) List<@IntRange(max = 6) Integer> points,
            @ForAll @IntRange(min = -2, max = 14) int halves) {
        double[] at = points.stream().sorted().mapToDouble(point -> point).toArray();
        Trapezoid shape = new Trapezoid(at[0], at[1], at[2], at[3]);
        double value = halves / 2.0;
        assertThat(passes(is(shape), "" + value)).isEqualTo(shape.degree(value) > 0);
        assertThat(passes(new Condition.Not(is(shape)), "" + value)).isEqualTo(shape.degree(value) < 1);
    }

    @Test
    void dateIsTestedByItsYear() {
        Condition recent = is(Trapezoid.rising(2010, 2015));
        assertThat(passes(recent, "'2013'^^xsd:gYear")).isTrue();
        assertThat(passes(recent, "'2009-12-31'^^xsd:date")).isFalse();
    }

    @Test
    void disjunctionWithAPatternHasNoFilter() {
        List<Condition> operands = List.of(is(Trapezoid.rising(1, 2)), new Condition.Exists(Plan.Table.UNIT));
        assertThat(DeriveSupportFilters.STANDARD.of(new Condition.Or(operands))).isEmpty();
        assertThat(DeriveSupportFilters.STANDARD.of(new Condition.Not(new Condition.And(operands))))
                .isEmpty();
        assertThat(DeriveSupportFilters.STANDARD.of(new Condition.And(operands)))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
    ?x > 1 :: true
    STR(?x) = "a" :: true
    ?x = "a" :: false
    ?x = ?y :: false
    ?x + 1 > 2 :: false
    ?x - 1 > 2 || ?x > 3 :: false
    ?x * 2 > 2 :: false
    YEAR(?x) > 2000 :: false
    """)
    void otherStoresGetOnlyTheTestsThatAllMakeAlike(String test, boolean sent) {
        assertThat(DeriveSupportFilters.CAUTIOUS
                        .of(new Condition.Crisp(Value.of(ExprUtils.parse(test))))
                        .isPresent())
                .isEqualTo(sent);
    }

    /** The test is given to plain ARQ, as a store that is built on Jena would run it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "?v = 0",
                "0 = ?v",
                "?v >= 0",
                "0 <= ?v",
                "!(?v < 0)",
                "!(?v != 0)",
                "?v IN (1, 0)",
                "?v <= -0.0e0"
            })
    void filterForAnotherStorePassesBothZeros(String comparison) {
        Expr test = DeriveSupportFilters.CAUTIOUS
                .of(new Condition.Crisp(Value.of(ExprUtils.parse(comparison))))
                .orElseThrow();
        assertThat(List.of("-0.0e0", "0.0e0"))
                .allMatch(zero ->
                        test.isSatisfied(BindingFactory.binding(V, SSE.parseNode(zero)), new FunctionEnvBase()));
    }
}
