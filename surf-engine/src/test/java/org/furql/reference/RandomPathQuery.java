package org.furql.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a query around one path pattern. */
final class RandomPathQuery {
    /** What gives an end of the path its value. */
    enum End {
        CONSTANT,
        JOIN,
        VALUES,
        FREE,
        /** The object is what the subject is. */
        SAME
    }

    record Ends(End subject, End object) {
        static final List<Ends> ALL = Stream.of(End.values())
                .filter(subject -> subject != End.SAME)
                .flatMap(subject -> Stream.of(End.values()).map(object -> new Ends(subject, object)))
                .toList();
    }

    private final Dice dice;

    RandomPathQuery(Dice dice) {
        this.dice = dice;
    }

    Draft draft(Ends ends) {
        String subject = ends.subject() == End.CONSTANT ? node() : "?a";
        String object = switch (ends.object()) {
            case CONSTANT -> node();
            case SAME -> subject;
            default -> "?b";
        };
        String pattern = subject + " " + new RandomPaths(dice, false).path(1 + dice.below(3)) + " " + object;
        boolean named = dice.chance(40, Construct.NAMED_PATH);
        List<String> elements = new ArrayList<>(List.of(named ? "PATH ?path { " + pattern + " } " : pattern + " . "));
        for (String binder : List.of(binder(ends.subject(), "?a", "?c"), binder(ends.object(), "?b", "?d"))) {
            elements.add(dice.chance(75) ? 0 : elements.size(), Draft.optional(binder));
        }
        String columns = named
                ? "?a ?b ?c ?d " + BoundPaths.COLUMNS
                : dice.chance(15, Construct.DISTINCT) ? "DISTINCT " + dice.pick("?a ", "?b ", "* ") : "* ";
        RandomQuery modifiers = new RandomQuery(dice);
        return new Draft(RandomPaths.TERMS + new RandomConditions(dice).logic() + "SELECT " + columns + "{ "
                + String.join("", elements) + "} " + modifiers.cut() + modifiers.slice());
    }

    private String binder(End end, String variable, String neighbour) {
        return switch (end) {
            case JOIN ->
                dice.pick(neighbour, dice.pick(RandomData.NODES)) + " " + dice.pick(RandomData.LINKS) + " " + variable
                        + " . ";
            case VALUES ->
                Stream.generate(() -> Draft.optional((dice.chance(8) ? "UNDEF" : node()) + " "))
                        .limit(2 + dice.below(3))
                        .collect(Collectors.joining("", "VALUES " + variable + " { ", "} "));
            default -> "";
        };
    }

    private String node() {
        return dice.chance(10, Construct.NODE_OUTSIDE_THE_GRAPH) ? ":elsewhere" : dice.pick(RandomData.NODES);
    }
}
