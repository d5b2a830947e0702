package org.furql.internal.summary.search;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furql.internal.compiler.Vocabulary;
import org.furql.internal.score.Quantifier;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.summary.feature.UsersWords;

/** The three quantifiers of a summary, as the language or the user declares them. */
public record Quantifiers(Named almostAll, Named most, Named few) {
    /** A statement holds from this truth on. */
    private static final double HOLDS = 0.5;

    /** A relative quantifier. */
    public record Named(String name, Trapezoid shape) {
        public double truth(double share) {
            return new Quantifier(shape, true).degree(share);
        }
    }

    public static Quantifiers of(UsersWords users) {
        Function<String, Named> named =
                name -> new Named(name, users.quantifier(name).orElse(Vocabulary.proportion(name)));
        return new Quantifiers(named.apply("almostAll"), named.apply("most"), named.apply("few"));
    }

    /** The most specific that holds. "Most" is news only above the base, and "few" only below it. */
    public Optional<Named> describing(double share, double base) {
        return (share > base ? Stream.of(almostAll, most) : Stream.of(few))
                .filter(each -> each.truth(share) >= HOLDS)
                .findFirst();
    }
}
