package org.furql.internal.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DissimilarityTest {
    private static final int SLICES = 20_000;

    /** Whole corners make steps and shared ends common, and some lie outside the universe. */
    private static Trapezoid shape(Random dice) {
        double[] at = dice.ints(4, -3, 14).sorted().asDoubleStream().toArray();
        return switch (dice.nextInt(4)) {
            case 0 -> Trapezoid.rising(at[0], at[2]);
            case 1 -> Trapezoid.falling(at[1], at[3]);
            default -> new Trapezoid(at[0], at[1], at[2], at[3] + 1);
        };
    }

    private static double area(DoubleUnaryOperator curve) {
        return IntStream.range(0, SLICES)
                        .mapToDouble(i -> curve.applyAsDouble((i + 0.5) * 10 / SLICES))
                        .sum()
                * 10
                / SLICES;
    }

    @Property(tries = 300, seed = "7")
    void areasAreThoseOfNumericIntegration(@ForAll long seed) {
        Random dice = new Random(seed);
        Trapezoid term = shape(dice);
        Trapezoid quantity = shape(dice);
        double common = area(x -> Math.min(term.degree(x), quantity.degree(x)));
        double union = area(x -> Math.max(term.degree(x), quantity.degree(x)));

        Trapezoid late = new Dissimilarity(0, 10).late(term, quantity);

        assertThat(late.b()).isEqualTo(late.c()).isCloseTo(union == 0 ? 1 : 1 - common / union, within(1e-6));
        assertThat(late.d() - late.a()).isCloseTo((union - common) / 10, within(1e-6));
        assertThat(late.a()).isNotNegative();
        assertThat(late.d()).isLessThanOrEqualTo(1);
    }

    @Test
    void plainNumberCostsWhatItLacksOfTheTerm() {
        assertThat(new Dissimilarity(0, 10).late(Trapezoid.falling(0, 8), Trapezoid.at(2)))
                .isEqualTo(Trapezoid.at(0.25));
    }
}
