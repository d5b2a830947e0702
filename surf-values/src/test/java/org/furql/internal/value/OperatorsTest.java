package org.furql.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.source.Span;
import org.junit.jupiter.api.Test;

class OperatorsTest {
    private static final Object NULL = Values.NULL;

    private static Object apply(Object left, Operator operator, Object right) {
        return Operators.apply(left, operator, right, new Span(0, 1));
    }

    @Test
    void nullDecidesNothingThatTheOtherSideDecides() {
        assertThat(apply(NULL, Operator.AND, false)).isEqualTo(false);
        assertThat(apply(NULL, Operator.OR, true)).isEqualTo(true);
        assertThat(apply(NULL, Operator.AND, true)).isEqualTo(NULL);
        assertThat(apply(NULL, Operator.XOR, true)).isEqualTo(NULL);
    }

    @Test
    void numbersAreEqualByTheirExactValues() {
        assertThat(apply(1L, Operator.EQUAL, 1.0)).isEqualTo(true);
        assertThat(apply(0.0, Operator.EQUAL, -0.0)).isEqualTo(true);
        assertThat(apply((1L << 53) + 1, Operator.EQUAL, 0x1p53)).isEqualTo(false);
        assertThat(apply((1L << 53) + 1, Operator.GREATER, 0x1p53)).isEqualTo(true);
        assertThat(apply(Double.NaN, Operator.EQUAL, Double.NaN)).isEqualTo(false);
        assertThat(apply(Double.NaN, Operator.AT_LEAST, 1L)).isEqualTo(false);
    }

    @Test
    void valuesOfTwoKindsAreUnequalAndUnordered() {
        assertThat(apply(1L, Operator.EQUAL, "1")).isEqualTo(false);
        assertThat(apply(1L, Operator.LESS, "1")).isEqualTo(NULL);
    }

    @Test
    void nullInAListLeavesOpenOnlyWhatDependsOnIt() {
        assertThat(apply(List.of(1L, NULL), Operator.EQUAL, List.of(1L, 2L))).isEqualTo(NULL);
        assertThat(apply(List.of(3L, NULL), Operator.EQUAL, List.of(1L, 2L))).isEqualTo(false);
        assertThat(apply(1L, Operator.IN, List.of(NULL, 1L))).isEqualTo(true);
        assertThat(apply(2L, Operator.IN, List.of(NULL, 1L))).isEqualTo(NULL);
        assertThat(apply(NULL, Operator.IN, List.of())).isEqualTo(false);
    }

    @Test
    void integersStayIntegersAndDivideTowardsZero() {
        assertThat(apply(-7L, Operator.DIVIDE, 2L)).isEqualTo(-3L);
        assertThat(apply(-7L, Operator.MODULO, 2L)).isEqualTo(-1L);
        assertThat(apply(-7L, Operator.DIVIDE, 2.0)).isEqualTo(-3.5);
        assertThat(apply(2L, Operator.POWER, 3L)).isEqualTo(8.0);
    }

    @Test
    void integerArithmeticFailsWhereItHasNoResult() {
        assertThatThrownBy(() -> apply(Long.MAX_VALUE, Operator.ADD, 1L)).hasMessageContaining("64 bits");
        assertThatThrownBy(() -> apply(Long.MIN_VALUE, Operator.DIVIDE, -1L)).hasMessageContaining("64 bits");
        assertThatThrownBy(() -> apply(1L, Operator.MODULO, 0L)).hasMessageContaining("divides by zero");
        assertThatThrownBy(() -> apply("a", Operator.MULTIPLY, 2L)).hasMessageContaining("expected a number");
    }

    @Test
    void plusJoinsStringsAndLists() {
        assertThat(apply("a", Operator.ADD, 1L)).isEqualTo("a1");
        assertThat(apply(List.of(1L), Operator.ADD, "a")).isEqualTo(List.of(1L, "a"));
        assertThat(apply(List.of(1L), Operator.ADD, NULL)).isEqualTo(NULL);
    }
}
