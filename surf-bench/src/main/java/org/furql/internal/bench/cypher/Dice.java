package org.furql.internal.bench.cypher;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The generators' source of choices and fresh names. It notes what each query is made of. */
final class Dice {
    private final Random random;
    private final Set<String> covered = new HashSet<>();
    private final Set<String> noted = new HashSet<>();
    private int names;

    Dice(long seed) {
        random = new Random(seed);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** The same, noting the construct where it is chosen. */
    boolean percent(int chance, Construct construct) {
        boolean chosen = percent(chance);
        if (chosen) {
            note(construct);
        }
        return chosen;
    }

    /** Both bounds are included. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T of(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String of(String... choices) {
        return of(List.of(choices));
    }

    /** Chooses and notes a form. It leans to those that are not covered yet, so that a short run meets them all. */
    String form(List<String> forms) {
        List<String> open = uncovered(forms);
        String form = of(!open.isEmpty() && percent(90) ? open : forms);
        noted.add(form);
        return form;
    }

    /** Takes the parts of a query that has put them to the test. */
    void cover(Set<String> parts) {
        covered.addAll(parts);
    }

    List<String> uncovered(List<String> parts) {
        return parts.stream().filter(part -> !covered.contains(part)).toList();
    }

    void note(Construct construct) {
        noted.add(construct.name());
    }

    String fresh(String prefix) {
        return prefix + names++;
    }

    /** Ends a query, and gives what was noted for it. */
    Set<String> finish() {
        Set<String> all = Set.copyOf(noted);
        noted.clear();
        names = 0;
        return all;
    }
}
