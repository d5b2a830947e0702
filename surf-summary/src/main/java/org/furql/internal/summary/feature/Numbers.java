package org.furql.internal.summary.feature;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furql.internal.batch.Terms;
import org.furql.internal.plan.Membership;
import org.furql.internal.score.Percentiles;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.TermKind;

/** A predicate's values as numbers: seconds where all are dates, and else as {@code IS} reads them. */
final class Numbers {
    private static final MathContext DIGITS = new MathContext(12);
    private static final int FEW = 1000;

    /** Percentiles are those of all the values up to so many, and else of a sample. */
    private static final int MOST_VALUES = 200_000;

    private final Terms terms;
    private final Word.Scale scale;
    private final Int2DoubleMap seconds = new Int2DoubleOpenHashMap();
    private final Percentiles percentiles = new Percentiles();

    private Numbers(Adjacency values, Terms terms, Word.Scale scale) {
        this.terms = terms;
        this.scale = scale;
        for (int at : IndexedGraph.sample(values.size(), MOST_VALUES)) {
            percentiles.add(of(values.target(at)), 1);
        }
    }

    /** Empty unless most of the values are numbers or dates. */
    static Optional<Numbers> of(Adjacency values, Terms terms) {
        int[] some = IntStream.of(IndexedGraph.sample(values.size(), FEW))
                .map(values::target)
                .toArray();
        if (2
                        * IntStream.of(some)
                                .filter(id -> Double.isFinite(terms.measure(id)))
                                .count()
                <= some.length) {
            return Optional.empty();
        }
        boolean dates = IntStream.of(some).allMatch(id -> !Double.isNaN(secondsOf(id, terms)));
        boolean whole = IntStream.of(some).allMatch(id -> terms.kind(id) == TermKind.INTEGER);
        return Optional.of(new Numbers(
                values, terms, dates ? Word.Scale.SECONDS : whole ? Word.Scale.COUNTS : Word.Scale.NUMBERS));
    }

    private static double secondsOf(int id, Terms terms) {
        return terms.kind(id) == TermKind.OTHER ? Membership.seconds(requireNonNull(terms.value(id))) : Double.NaN;
    }

    /** NaN for a value of another type. */
    double of(int id) {
        return scale == Word.Scale.SECONDS
                ? seconds.computeIfAbsent(id, absent -> secondsOf(id, terms))
                : terms.measure(id);
    }

    Word.Scale scale() {
        return scale;
    }

    Percentiles percentiles() {
        return percentiles;
    }

    /** A percentile, in few enough digits for a query to spell it exactly. */
    double at(Percentiles among, double percent) {
        return scale == Word.Scale.SECONDS
                ? Math.rint(among.at(percent))
                : BigDecimal.valueOf(among.at(percent)).round(DIGITS).doubleValue();
    }

    /** Low, medium and high, as a query fits them. None where the values are too few or too close for that. */
    List<Word> usualWords() {
        return Stream.of(percentiles, percentiles.ofDistinctValues())
                .map(among -> DoubleStream.of(20, 40, 60, 80)
                        .map(percent -> at(among, percent))
                        .distinct()
                        .toArray())
                .filter(at -> at.length == 4 && percentiles.distinctValues() > 2)
                .findFirst()
                .map(at -> List.of(
                        word("low", Trapezoid.falling(at[0], at[1])),
                        word("medium", new Trapezoid(at[0], at[1], at[2], at[3])),
                        word("high", Trapezoid.rising(at[2], at[3]))))
                .orElse(List.of());
    }

    private Word word(String name, Trapezoid shape) {
        return new Word(name, false, scale, Optional.of(shape), Map.of());
    }
}
