package org.furql.reference;

import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.furql.Interpretation;

class AgreementTest {
    private static final int QUERIES_PER_DATASET = 25;

    @Property(tries = 30, seed = "2017", shrinking = ShrinkingMode.OFF)
    void bothRoutesAgreeWithTheReferenceInMemoryAndOnTdb2(@ForAll("seeds") long seed) {
        compare(seed, List.of(Storage.values()), Dice::new);
        Outcome.requireCoverageOf(Construct.OF_QUERIES);
    }

    @Property(tries = 24, seed = "2027", shrinking = ShrinkingMode.OFF)
    void theyAgreeOnDefinitionsGradesAndLateralToo(@ForAll("seeds") long seed) {
        compare(
                seed,
                List.of(seed % 4 == 0 ? Storage.TDB2 : Storage.values()[0]),
                each -> new Dice(each).withLaterConstructs());
        Outcome.requireCoverageOf(Construct.LATER, 40);
    }

    private static void compare(long seed, List<Storage> storages, LongFunction<Dice> dices) {
        for (Storage storage : storages) {
            Dice dataDice = new Dice(seed);
            Draft data = new RandomData(dataDice, storage).dataset();
            try (Bench bench = new Bench(data.text(), storage)) {
                for (int i = 1; i <= QUERIES_PER_DATASET; i++) {
                    Dice dice = dices.apply(seed + i);
                    bench.runningOnly(Variation.inTest(seed, i));
                    Outcome.of(bench, data, new RandomQuery(dice).draft(), dice.pick(List.of(Interpretation.values())))
                            .count(Stream.concat(dataDice.used().stream(), dice.used().stream()));
                }
            }
        }
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }
}
