package org.furql.reference;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.furql.Interpretation;

class PathAgreementTest {
    @Property(tries = 100, seed = "2014", shrinking = ShrinkingMode.OFF)
    void bothRoutesAgreeWithTheEnumerationOfWalksAndBindBestPaths(@ForAll("seeds") long seed) {
        Dice dataDice = new Dice(seed);
        Storage storage = dataDice.pick(List.of(Storage.values()));
        Draft data = new RandomData(dataDice, storage).network();
        try (Bench bench = new Bench(data.text(), storage)) {
            long querySeed = seed;
            for (RandomPathQuery.Ends ends : RandomPathQuery.Ends.ALL) {
                Dice dice = new Dice(++querySeed);
                bench.runningOnly(Variation.inTest(seed, (int) (querySeed - seed)));
                Outcome.of(bench, data, new RandomPathQuery(dice).draft(ends), Interpretation.ZADEH)
                        .count(Stream.of(List.of(storage, ends), dataDice.used(), dice.used())
                                .flatMap(Collection::stream));
            }
        }
        Outcome.requireCoverageOf(Stream.of(List.of(Storage.values()), RandomPathQuery.Ends.ALL, Construct.OF_PATHS)
                .flatMap(Collection::stream)
                .toList());
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
