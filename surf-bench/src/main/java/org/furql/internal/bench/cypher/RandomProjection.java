package org.furql.internal.bench.cypher;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What follows one WITH or RETURN. It skips or limits rows only where their order is total. */
final class RandomProjection {
    private final Dice dice;
    private final RandomExpressions expressions;
    private final Scope before;
    private final List<String> items = new ArrayList<>();
    private Scope after = Scope.EMPTY;
    private boolean ordered;

    RandomProjection(Dice dice, RandomExpressions expressions, Scope before) {
        this.dice = dice;
        this.expressions = expressions;
        this.before = before;
    }

    Scope scope() {
        return after;
    }

    boolean ordered() {
        return ordered;
    }

    String with() {
        dice.note(Construct.WITH);
        boolean groups = dice.percent(35, Construct.GROUPING);
        boolean distinct = !groups && dice.percent(25, Construct.WITH_DISTINCT);
        before.without(Kind.BAG).variables().stream()
                .filter(variable -> dice.percent(groups ? 40 : 70))
                .forEach(this::keep);
        values(dice.between(items.isEmpty() && !groups ? 1 : 0, 1));
        if (groups) {
            aggregates(List.of(Kind.INT, Kind.INT, Kind.INT, Kind.STRING, Kind.MIXED, Kind.BAG));
        }
        String text = "WITH " + (distinct ? "DISTINCT " : "") + String.join(", ", items);
        if (isSortable() && dice.percent(35, Construct.WITH_LIMIT)) {
            text += orderBy(List.of()) + " LIMIT " + dice.between(1, 6);
        }
        // Neo4j 5.26 wrongly refuses some conditions on a path after DISTINCT.
        return dice.percent(30, Construct.WHERE_OF_WITH)
                ? text + " WHERE " + expressions.condition(after.without(Kind.PATH), 1)
                : text;
    }

    String result() {
        boolean groups = dice.percent(30, Construct.GROUPING);
        boolean distinct = !groups && dice.percent(20, Construct.RETURN_DISTINCT);
        (groups || distinct ? before.without(Kind.BAG) : before)
                .without(Kind.PATH).variables().stream()
                        .filter(variable -> dice.percent(groups ? 20 : 35))
                        .forEach(this::keep);
        values(groups ? dice.between(0, 1) : dice.between(1, 3));
        boolean exact = true;
        if (groups) {
            aggregates(List.of(Kind.INT, Kind.INT, Kind.INT, Kind.STRING, Kind.DATE, Kind.MIXED, Kind.BAG));
            exact = dice.percent(60);
            if (!exact) {
                add(expressions.under("FLOAT aggregate", before, 1), Kind.FLOAT);
            }
        } else if (!distinct && dice.percent(12)) {
            add(expressions.of(Kind.BAG, before, 1), Kind.BAG);
        }
        String text = "RETURN " + (distinct ? "DISTINCT " : "") + String.join(", ", items);
        return exact && isSortable() && dice.percent(55) ? text + page(!groups && !distinct) : text;
    }

    private String page(boolean seesEarlierVariables) {
        List<String> first = seesEarlierVariables && dice.percent(35, Construct.ORDER_BY_HIDDEN_KEY)
                ? List.of(expressions.of(dice.of(Kind.SORTABLE), before, 1))
                : List.of();
        return orderBy(first)
                + (dice.percent(20, Construct.SKIP) ? " SKIP " + dice.between(0, 2) : "")
                + (dice.percent(40, Construct.LIMIT) ? " LIMIT " + dice.of("1", "2", "5", "$int") : "");
    }

    private boolean isSortable() {
        return !after.has(Kind.REL) && !after.has(Kind.PATH) && !after.has(Kind.BAG);
    }

    private String orderBy(List<String> first) {
        dice.note(Construct.ORDER_BY);
        ordered = true;
        List<String> keys = new ArrayList<>();
        for (Variable variable : after.variables()) {
            keys.add(dice.between(0, keys.size()), variable.name() + (variable.kind() == Kind.NODE ? ".uid" : ""));
        }
        keys.addAll(0, first);
        return keys.stream()
                .map(key -> dice.percent(35, Construct.DESCENDING) ? key + " DESC" : key)
                .collect(Collectors.joining(", ", " ORDER BY ", ""));
    }

    private void keep(Variable variable) {
        if (dice.percent(15)) {
            add(variable.name(), variable.kind());
        } else {
            items.add(variable.name());
            after = after.with(variable.name(), variable.kind());
        }
    }

    private void values(int count) {
        for (int i = 0; i < count; i++) {
            Kind kind = dice.percent(45) ? dice.of(List.of(Kind.BOOL, Kind.BOOL, Kind.INT)) : dice.of(Kind.SORTABLE);
            add(expressions.of(kind, before, dice.between(0, 2)), kind);
        }
    }

    private void aggregates(List<Kind> kinds) {
        for (int left = dice.between(1, 2); left > 0; left--) {
            Kind kind = dice.of(kinds);
            add(expressions.under(kind + " aggregate", before, dice.between(0, 1)), kind);
        }
    }

    private void add(String expression, Kind kind) {
        String name = dice.fresh(kind == Kind.BAG ? "bag" : "c");
        items.add(expression + " AS " + name);
        after = after.with(name, kind);
    }
}
