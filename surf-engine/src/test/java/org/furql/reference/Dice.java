package org.furql.reference;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded choices, and a record of the constructs that they led to. */
final class Dice {
    private final Random random;
    private final List<Construct> used = new ArrayList<>();
    private int names;
    private boolean later;

    Dice(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** From now on it also leads to the {@linkplain Construct#LATER later constructs}. */
    Dice withLaterConstructs() {
        later = true;
        return this;
    }

    /** A chance of a later construct, which is not even drawn unless those are wanted. */
    boolean laterChance(int percent, Construct construct) {
        return later && chance(percent, construct);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    boolean chance(int percent) {
        return below(100) < percent;
    }

    /** A chance that, when it comes up, leads to the construct. */
    boolean chance(int percent, Construct construct) {
        boolean chosen = chance(percent);
        if (chosen) {
            used.add(construct);
        }
        return chosen;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    /** Notes that the text is an instance of the construct. */
    String note(Construct construct, String text) {
        used.add(construct);
        return text;
    }

    /** Writes a text, and notes it as an instance of the construct if the part occurs in it. */
    String noteIfHolds(Construct part, Construct construct, Supplier<String> writer) {
        int before = used.size();
        String text = writer.get();
        return used.lastIndexOf(part) >= before ? note(construct, text) : text;
    }

    String fresh(String stem) {
        return stem + names++;
    }

    Set<Construct> used() {
        return new LinkedHashSet<>(used);
    }
}
