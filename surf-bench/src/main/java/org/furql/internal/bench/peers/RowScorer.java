package org.furql.internal.bench.peers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Scoring} to the rows of one result as they come. */
final class RowScorer {
    /** A value is a {@link Number}, a node, or null. As a part of B or A, a node has degree 1. */
    interface Row {
        @Nullable
        Object get(String column);
    }

    private record Part(String column, DoubleUnaryOperator term) {}

    private record Member(Object key, @Nullable Object value) {}

    private final Scoring scoring;
    private final boolean scored;
    private final boolean repeats;
    private final List<Part> partsOfB;
    private final List<Part> partsOfA;
    private final Map<Object, Members> groups = new HashMap<>();
    private final Map<Member, Integer> places = new HashMap<>();
    private final List<Object> keys = new ArrayList<>();
    private final Ranking.Builder answers = new Ranking.Builder();

    RowScorer(Scoring scoring, List<String> columns) {
        this.scoring = scoring;
        scored = columns.contains("degree");
        repeats = columns.contains(scoring.member());
        partsOfB = parts(columns, "b");
        partsOfA = parts(columns, "a");
    }

    private List<Part> parts(List<String> columns, String side) {
        return columns.stream()
                .filter(column -> column.matches(side + "[A-Z].*"))
                .map(column -> new Part(column, scoring.terms().getOrDefault(column, degree -> degree)))
                .toList();
    }

    void add(Row row) {
        Object key = key(row);
        if (scored) {
            answer(key, ((Number) requireNonNull(row.get("degree"))).doubleValue());
            return;
        }
        Members members = groups.computeIfAbsent(key, absent -> new Members());
        double b = degree(row, partsOfB);
        double a = degree(row, partsOfA);
        if (repeats) {
            Member member = new Member(key, row.get(scoring.member()));
            members.raise(places.computeIfAbsent(member, absent -> members.add(0, 0)), b, a);
        } else {
            members.add(b, a);
        }
    }

    /** The function gives a node's number. */
    Ranking rank(Function<Object, String> numbers) {
        groups.forEach((key, members) -> answer(key, scoring.truth().applyAsDouble(members)));
        return answers.rank(place -> keys.get((int) place) instanceof List<?> nodes
                ? nodes.stream().map(numbers).collect(Collectors.joining(" "))
                : numbers.apply(keys.get((int) place)));
    }

    private void answer(Object key, double degree) {
        answers.add(keys.size(), degree);
        keys.add(key);
    }

    private Object key(Row row) {
        List<String> columns = scoring.keys();
        if (columns.size() == 1) {
            return requireNonNull(row.get(columns.get(0)));
        }
        List<Object> nodes = new ArrayList<>(columns.size());
        columns.forEach(column -> nodes.add(requireNonNull(row.get(column))));
        return nodes;
    }

    private static double degree(Row row, List<Part> parts) {
        double degree = 1;
        for (Part part : parts) {
            Object value = row.get(part.column());
            if (value == null) {
                return 0;
            }
            if (value instanceof Number number) {
                degree = Math.min(degree, part.term().applyAsDouble(number.doubleValue()));
            }
        }
        return degree;
    }
}
