package org.furql.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;

/** All of a selection's answers in order, before OFFSET and LIMIT. Answers with the same keys may change places. */
record Ranked(List<Entry> entries, long offset, long limit) {
    record Entry(Row row, List<Optional<Node>> keys) {
        boolean tiesWith(Entry other) {
            return IntStream.range(0, keys.size()).allMatch(i -> {
                Optional<Node> a = keys.get(i);
                Optional<Node> b = other.keys.get(i);
                return a.isPresent() && b.isPresent() ? Row.resemble(a.get(), b.get()) : a.equals(b);
            });
        }
    }

    /** One right result. */
    List<Row> rows() {
        return window().stream().map(Entry::row).toList();
    }

    /** The only right result, whatever its order. */
    List<Row> slice() {
        List<Entry> window = window();
        List<Entry> left = new ArrayList<>(entries);
        int start = (int) Math.min(offset, entries.size());
        left.subList(start, start + window.size()).clear();
        for (Entry kept : window) {
            if (left.stream()
                    .anyMatch(entry -> entry.tiesWith(kept) && !entry.row().equals(kept.row()))) {
                throw new NoVerdict("a slice that splits a tie");
            }
        }
        return rows();
    }

    Ranked map(UnaryOperator<Row> change) {
        return new Ranked(
                entries.stream()
                        .map(entry -> new Entry(change.apply(entry.row()), entry.keys()))
                        .toList(),
                offset,
                limit);
    }

    /** Whether the rows are a right result. */
    boolean allows(List<Row> rows) {
        List<Entry> window = window();
        if (rows.size() != window.size()) {
            return false;
        }
        List<Entry> unused = new ArrayList<>(entries);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Optional<Entry> match = unused.stream()
                    .filter(window.get(i)::tiesWith)
                    .filter(entry -> entry.row().resembles(row))
                    .findFirst();
            if (match.isEmpty()) {
                return false;
            }
            unused.remove(match.get());
        }
        return true;
    }

    private List<Entry> window() {
        return entries.stream().skip(offset).limit(limit).toList();
    }
}
