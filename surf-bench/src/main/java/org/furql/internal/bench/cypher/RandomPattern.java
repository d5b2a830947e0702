package org.furql.internal.bench.cypher;

import java.util.ArrayList;
import java.util.List;

/** The pattern of one MATCH or one predicate, and the variables that it adds. */
final class RandomPattern {
    private final Dice dice;
    private final RandomExpressions expressions;
    private final Scope outer;
    private final List<String> unusedRelationships;
    private Scope scope;
    private boolean binds = true;
    private int breadth;

    RandomPattern(Dice dice, RandomExpressions expressions, Scope outer) {
        this.dice = dice;
        this.expressions = expressions;
        this.outer = outer;
        this.scope = outer;
        this.unusedRelationships = new ArrayList<>(outer.names(Kind.REL));
    }

    Scope scope() {
        return scope;
    }

    /** How many of its nodes can each multiply the rows. */
    int breadth() {
        return breadth;
    }

    /** One or two chains of single relationships. */
    String chains() {
        String first = chain(dice.of(List.of(0, 1, 1, 1, 1, 2, 2, 3)));
        return dice.percent(15, Construct.SEVERAL_PATTERNS) ? first + ", " + chain(dice.between(0, 1)) : first;
    }

    /**
     * A repeated relationship. Any other in its MATCH is of another type, since SURF keeps only single relationships
     * apart. Its rows must be made distinct, and its path is not among the variables, since SURF binds only one.
     */
    String range() {
        dice.note(Construct.RANGE);
        String start = node(70);
        if (dice.percent(25)) {
            return start + arrow("[:R" + bounds() + "]") + node(20) + arrow("[:" + dice.of("S", "T") + "]") + node(20);
        }
        String bounds = bounds();
        boolean open = bounds.equals("*") || bounds.endsWith("..");
        String types = open ? ":" + dice.of(RandomGraph.TYPES) : types();
        return start + arrow("[" + types + bounds + "]") + node(25);
    }

    /** A pattern for a condition, which starts at a variable and adds none. */
    String predicate() {
        binds = false;
        if (dice.percent(20)) {
            return range();
        }
        String first = node(100) + relationship() + node(30);
        return dice.percent(20) ? first + relationship() + node(30) : first;
    }

    private String bounds() {
        return dice.of("*", "*2", "*0..1", "*0..", "*1..2", "*..3", "*2..3", "*2..", "*0", "*3");
    }

    String arrow(String inside) {
        if (dice.percent(45, Construct.OUTGOING)) {
            return "-" + inside + "->";
        }
        if (dice.percent(50, Construct.INCOMING)) {
            return "<-" + inside + "-";
        }
        dice.note(Construct.UNDIRECTED);
        return "-" + inside + "-";
    }

    private String chain(int hops) {
        StringBuilder text = new StringBuilder(node(75));
        for (int hop = 0; hop < hops; hop++) {
            text.append(relationship()).append(node(8));
        }
        return dice.percent(18, Construct.NAMED_PATH) ? bind("p", Kind.PATH) + " = " + text : text.toString();
    }

    private String node(int chanceOfReuse) {
        if (scope.has(Kind.NODE) && dice.percent(chanceOfReuse, Construct.NODE_USED_AGAIN)) {
            return "(" + dice.of(scope.names(Kind.NODE)) + (dice.percent(10) ? labels() : "") + ")";
        }
        breadth++;
        String name = binds && (!scope.has(Kind.NODE) || dice.percent(80)) ? bind("n", Kind.NODE) : "";
        String labels = dice.percent(22) ? labels() : "";
        return "(" + name + labels + (dice.percent(7, Construct.NODE_MAP) ? nodeMap() : "") + ")";
    }

    private String labels() {
        dice.note(Construct.LABEL);
        String first = ":" + dice.of(RandomGraph.LABELS);
        return dice.percent(15, Construct.SEVERAL_LABELS) ? first + ":" + dice.of(RandomGraph.LABELS) : first;
    }

    private String nodeMap() {
        return switch (dice.between(0, 7)) {
            case 0 -> entry("s", Kind.STRING);
            case 1 -> entry("m", Kind.MIXED);
            case 2 -> entry("f", Kind.INT);
            case 3 -> entry("i", Kind.FLOAT);
            case 4 -> entry("b", Kind.BOOL);
            case 5 -> entry("d", Kind.DATE);
            default -> entry(dice.of("i", "uid"), Kind.INT);
        };
    }

    private String entry(String key, Kind kind) {
        return " {" + key + ": " + expressions.of(kind, outer, 0) + "}";
    }

    private String relationship() {
        if (!unusedRelationships.isEmpty() && dice.percent(12, Construct.RELATIONSHIP_USED_AGAIN)) {
            return arrow("[" + unusedRelationships.remove(dice.between(0, unusedRelationships.size() - 1)) + "]");
        }
        String name = binds && dice.percent(50) ? bind("r", Kind.REL) : "";
        String inside = name + types() + (dice.percent(7, Construct.RELATIONSHIP_MAP) ? entry("i", Kind.INT) : "");
        return arrow(inside.isEmpty() && dice.percent(70) ? "" : "[" + inside + "]");
    }

    private String types() {
        if (dice.percent(40, Construct.UNTYPED)) {
            return "";
        }
        String first = ":" + dice.of(RandomGraph.TYPES);
        return dice.percent(35, Construct.SEVERAL_TYPES) ? first + "|" + dice.of("R", "S", "T", "Absent") : first;
    }

    private String bind(String prefix, Kind kind) {
        String name = dice.fresh(prefix);
        scope = scope.with(name, kind);
        return name;
    }
}
