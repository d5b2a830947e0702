package org.furql.reference;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.furql.Interpretation;
import org.furql.Route;

class AgreementTest {
    private static final int QUERIES_PER_DATASET = 25;

    private enum Outcome {
        ROWS,
        NO_ROWS,
        NO_VERDICT
    }

    @Property(tries = 30, seed = "2017", shrinking = ShrinkingMode.OFF)
    void bothRoutesAgreeWithTheReferenceInMemoryAndOnTdb2(@ForAll("seeds") long seed) {
        Dice dataDice = new Dice(seed);
        Draft data = RandomData.draft(dataDice);
        for (Storage storage : Storage.values()) {
            try (Bench bench = new Bench(data.text(), storage)) {
                for (int i = 1; i <= QUERIES_PER_DATASET; i++) {
                    Dice dice = new Dice(seed + i);
                    Outcome outcome = compare(bench, data, storage, dice);
                    Statistics.label("outcomes").collect(outcome);
                    if (outcome == Outcome.ROWS) {
                        Stream.concat(dataDice.used().stream(), dice.used().stream())
                                .forEach(Statistics.label("constructs")::collect);
                    }
                }
            }
        }
        Statistics.label("outcomes").coverage(coverage -> {
            coverage.check(Outcome.ROWS).percentage(share -> share > 50);
            coverage.check(Outcome.NO_VERDICT).percentage(share -> share < 10);
        });
        Statistics.label("constructs")
                .coverage(coverage -> Stream.of(Construct.values())
                        .forEach(construct -> coverage.check(construct).count(count -> count >= 10)));
    }

    private static Outcome compare(Bench bench, Draft data, Storage storage, Dice dice) {
        Draft query = new RandomQuery(dice).draft();
        Interpretation interpretation = dice.pick(List.of(Interpretation.values()));
        Optional<Ranked> expected = bench.expected(query.text(), interpretation);
        if (expected.isEmpty()) {
            return Outcome.NO_VERDICT;
        }
        for (Route route : List.of(Route.INDEX, Route.SPARQL)) {
            bench.compare(query.text(), interpretation, route, expected.get()).ifPresent(fault -> {
                throw new AssertionError(new Trial(data, query, storage, interpretation, route).shrunkReport(fault));
            });
        }
        return expected.get().rows().isEmpty() ? Outcome.NO_ROWS : Outcome.ROWS;
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
