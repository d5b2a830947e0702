package org.furql.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InterpretationTest {
    private static final Quantifier MOST = new Quantifier(Trapezoid.rising(0, 1), true);

    /** The groups of the paper's Example 5. */
    private static final Group JUSTIN = new Group(new double[] {0.4, 0.1}, new double[] {0.3, 0.6});

    private static final Group BEYONCE = new Group(new double[] {0.4}, new double[] {0.3});
    private static final Group SHAKIRA = new Group(new double[] {0.1, 0.2, 0.3}, new double[] {0.07, 0, 0.4});

    @Test
    void zadehGivesTheDegreesOfThePapersExample5() {
        assertThat(Interpretation.ZADEH.truth(MOST, JUSTIN, Logic.GOEDEL)).isCloseTo(0.80, within(0.005));
        assertThat(Interpretation.ZADEH.truth(MOST, BEYONCE, Logic.GOEDEL)).isCloseTo(0.75, within(0.005));
        assertThat(Interpretation.ZADEH.truth(MOST, SHAKIRA, Logic.GOEDEL)).isCloseTo(0.62, within(0.005));
    }

    @Test
    void owaGivesTheDegreeOfThePapersExample6() {
        assertThat(Interpretation.OWA.truth(MOST, SHAKIRA, Logic.GOEDEL)).isCloseTo(0.77, within(0.005));
    }

    @Test
    void absoluteZadehSumsAWithoutB() {
        Quantifier atLeastOne = new Quantifier(Trapezoid.rising(0, 1), false);

        assertThat(Interpretation.ZADEH.truth(atLeastOne, JUSTIN, Logic.GOEDEL)).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void stepIsReachedDespiteRounding() {
        Group group = new Group(new double[] {1, 1}, new double[] {0.1, 0.7});

        assertThat(Interpretation.ZADEH.truth(new Quantifier(Trapezoid.rising(0.8, 0.8), false), group, Logic.GOEDEL))
                .isEqualTo(1);
        assertThat(Interpretation.ZADEH.truth(
                        new Quantifier(Trapezoid.rising(0.801, 0.801), false), group, Logic.GOEDEL))
                .isZero();
    }

    @Property(seed = "1")
    void allGiveTheQuantifiersOwnDegreeOnCrispData(
            @ForAll("quantifiers") Quantifier quantifier,
            @ForAll @IntRange(min = 1, max = 12) int n,
            @ForAll @IntRange(max = 12) int wanted,
            @ForAll Interpretation interpretation) {
        int k = Math.min(n, wanted);
        double[] b = new double[n];
        double[] a = new double[n];
        Arrays.fill(b, 1);
        Arrays.fill(a, 0, k, 1);

        assertThat(interpretation.truth(quantifier, new Group(b, a), Logic.GOEDEL))
                .isCloseTo(quantifier.shape().degree(quantifier.relative() ? (double) k / n : k), within(1e-9));
    }

    @Property(seed = "2")
    void decompositionFindsTheBestOfAllSubsets(
            @ForAll("increasing") Quantifier quantifier, @ForAll("groups") Group group) {
        double total = quantifier.relative() ? Arrays.stream(group.degreesB()).sum() : 1;
        double best = 0;
        for (int subset = 0; subset < 1 << group.size(); subset++) {
            double amount = 0;
            double weakest = 1;
            for (int x = 0; x < group.size(); x++) {
                if ((subset >> x & 1) == 1) {
                    amount += group.degreesB()[x];
                    weakest = Math.min(weakest, Math.max(1 - group.degreesB()[x], group.degreesA()[x]));
                }
            }
            best = Math.max(best, Math.min(quantifier.degree(amount / total), weakest));
        }

        assertThat(Interpretation.DECOMPOSITION.truth(quantifier, group, Logic.GOEDEL))
                .isCloseTo(best, within(1e-9));
    }

    @Property(seed = "3")
    void truthIsADegreeWhateverTheOrderOfTheMembers(
            @ForAll("quantifiers") Quantifier quantifier,
            @ForAll("groups") Group group,
            @ForAll Interpretation interpretation) {
        Group reversed = new Group(reverse(group.degreesB()), reverse(group.degreesA()));

        assertThat(interpretation.truth(quantifier, group, Logic.GOEDEL))
                .isBetween(0.0, 1.0)
                .isCloseTo(interpretation.truth(quantifier, reversed, Logic.GOEDEL), within(1e-12));
    }

    @Property(seed = "4")
    void betterMemberNeverLowersAnIncreasingQuantifier(
            @ForAll("increasing") Quantifier quantifier,
            @ForAll("groups") Group group,
            @ForAll Interpretation interpretation) {
        double[] better = group.degreesA().clone();
        better[0] = 1;

        assertThat(interpretation.truth(quantifier, new Group(group.degreesB(), better), Logic.GOEDEL))
                .isGreaterThanOrEqualTo(interpretation.truth(quantifier, group, Logic.GOEDEL) - 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.5", "1.1, 0.5", "NaN, 0.5", "0.5, -0.1", "0.5, 1.1", "0.5, NaN"})
    void groupRefusesWhatIsNoMembersDegree(double b, double a) {
        assertThatThrownBy(() -> new Group(new double[] {b}, new double[] {a}))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("B " + b + ", A " + a);
    }

    @Test
    void groupRefusesArraysOfDifferentLengths() {
        assertThatThrownBy(() -> new Group(new double[] {1}, new double[0])).hasMessage("1 degrees for B but 0 for A");
    }

    private static double[] reverse(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[values.length - 1 - i])
                .toArray();
    }

    @Provide
    Arbitrary<Group> groups() {
        return Arbitraries.integers()
                .between(1, 8)
                .flatMap(size ->
                        Combinators.combine(tenths(1, size), tenths(0, size)).as(Group::new));
    }

    private static Arbitrary<double[]> tenths(int least, int size) {
        return Arbitraries.integers()
                .between(least, 10)
                .list()
                .ofSize(size)
                .map(list -> list.stream().mapToDouble(tenths -> tenths / 10.0).toArray());
    }

    @Provide
    Arbitrary<Quantifier> increasing() {
        return shaped(points -> Trapezoid.rising(points[1], points[2]));
    }

    @Provide
    Arbitrary<Quantifier> quantifiers() {
        return Arbitraries.oneOf(
                increasing(),
                shaped(points -> Trapezoid.falling(points[1], points[2])),
                shaped(points -> new Trapezoid(points[0], points[1], points[2], points[3])));
    }

    private static Arbitrary<Quantifier> shaped(Function<double[], Trapezoid> shape) {
        return Combinators.combine(tenths(0, 4), Arbitraries.of(true, false)).as((points, relative) -> {
            double[] scaled = Arrays.stream(points)
                    .sorted()
                    .map(point -> relative ? point : point * 5)
                    .toArray();
            return new Quantifier(shape.apply(scaled), relative);
        });
    }
}
