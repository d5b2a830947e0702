package org.furql.internal.bench.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small property graph, as a Cypher script. Every node has a {@code uid}, and may lack anything else. Loops, parallel
 * relationships and relationships without properties are common.
 */
final class RandomGraph {
    static final List<String> LABELS = List.of("A", "B", "C");
    static final List<String> TYPES = List.of("R", "S", "T");

    private final Dice dice;

    RandomGraph(Dice dice) {
        this.dice = dice;
    }

    String script() {
        int nodes = dice.between(5, 8);
        List<String> parts = new ArrayList<>();
        IntStream.range(0, nodes).mapToObj(this::node).forEach(parts::add);
        for (int left = dice.between(13, 18); left > 0; left--) {
            int from = dice.between(0, nodes - 1);
            int to = dice.percent(8) ? from : dice.between(0, nodes - 1);
            String type = dice.of(TYPES);
            parts.add(relationship(from, type, to));
            if (dice.percent(15)) {
                parts.add(relationship(from, type, to));
                left--;
            }
        }
        return "CREATE " + String.join(",\n  ", parts);
    }

    private String node(int uid) {
        List<String> entries = new ArrayList<>(List.of("uid: " + uid));
        maybe(entries, 85, "i", Kind.INT);
        maybe(entries, 80, "f", Kind.FLOAT);
        maybe(entries, 85, "s", Kind.STRING);
        maybe(entries, 75, "b", Kind.BOOL);
        maybe(entries, 75, "d", Kind.DATE);
        maybe(entries, 75, "ints", Kind.INTS);
        maybe(entries, 75, "strings", Kind.STRINGS);
        maybe(entries, 80, "m", Kind.MIXED);
        String labels = LABELS.stream()
                .filter(label -> dice.percent(60))
                .map(label -> ":" + label)
                .collect(Collectors.joining());
        return "(n" + uid + labels + " {" + String.join(", ", entries) + "})";
    }

    private String relationship(int from, String type, int to) {
        List<String> entries = new ArrayList<>();
        if (dice.percent(70)) {
            maybe(entries, 85, "i", Kind.INT);
            maybe(entries, 50, "s", Kind.STRING);
            maybe(entries, 30, "ints", Kind.INTS);
            maybe(entries, 40, "m", Kind.MIXED);
        }
        String map = entries.isEmpty() ? "" : " {" + String.join(", ", entries) + "}";
        return "(n" + from + ")-[:" + type + map + "]->(n" + to + ")";
    }

    private void maybe(List<String> entries, int chance, String key, Kind kind) {
        if (dice.percent(chance)) {
            entries.add(key + ": " + Literals.of(kind, dice));
        }
    }
}
