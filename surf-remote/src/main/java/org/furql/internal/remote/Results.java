package org.furql.internal.remote;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.furql.internal.store.scan.GraphRef;
import org.jspecify.annotations.Nullable;

/**
 * Fetches results whole, for one query. Many stores cut a result at some number of rows, and not all say so. Where a
 * result is the longest so far, a query that needs no data finds out whether the store can give more.
 */
public final class Results {
    private static final int LEAST_PROBE = 1_000;
    private static final String DIGITS = "{ 0 1 2 3 4 5 6 7 8 9 }";

    private final Endpoint endpoint;
    private final AtomicBoolean cancelled;
    private final BlankNodes blankNodes = new BlankNodes();
    private final Map<DistinctQuery, Boolean> found = new HashMap<>();
    private final StoredNumbers numbers = new StoredNumbers(this::echo);
    private @Nullable Binding echo;
    private long limit = Long.MAX_VALUE;

    public Results(Endpoint endpoint, AtomicBoolean cancelled) {
        this.endpoint = endpoint;
        this.cancelled = cancelled;
    }

    BlankNodes blankNodes() {
        return blankNodes;
    }

    /** Whether the pattern has a solution. It is no ASK, which some stores answer in a form of their own. */
    boolean exists(String where, GraphRef graph) {
        return found.computeIfAbsent(new DistinctQuery(where, SolutionShape.ofResources(), graph), selection -> {
            Endpoint.Page page = endpoint.select(selection.upTo(1).replaceFirst("DISTINCT ", ""), cancelled);
            return !page.rows().isEmpty() || (page.doubtful() && count(selection) > 0);
        });
    }

    StoredNumbers numbers() {
        return numbers;
    }

    private Binding echo() {
        if (echo == null) {
            echo = endpoint.select(StoredNumbers.ECHO, cancelled).rows().stream()
                    .findFirst()
                    .orElse(BindingFactory.empty());
        }
        return echo;
    }

    /** Any rows, up to so many. */
    List<Binding> some(DistinctQuery selection, long most) {
        return restored(
                selection, endpoint.select(selection.upTo(most), cancelled).rows());
    }

    List<Binding> all(DistinctQuery selection) {
        return atMost(selection, Long.MAX_VALUE - 1).orElseThrow(BlankNodes::refusal);
    }

    /** All rows, unless there are more than so many, or they have blank nodes and take several pages. */
    Optional<List<Binding>> atMost(DistinctQuery selection, long most) {
        Endpoint.Page first = endpoint.select(selection.upTo(most + 1), cancelled);
        List<Binding> rows = first.rows();
        if (rows.size() > most) {
            return Optional.empty();
        }
        if (!first.doubtful() && !meetsLimit(rows.size())) {
            return Optional.of(restored(selection, rows));
        }
        long count = count(selection);
        if (count == rows.size()) {
            return Optional.of(restored(selection, rows));
        }
        return count > most
                ? Optional.empty()
                : paged(selection, rows.size(), count).map(all -> restored(selection, all));
    }

    void checkCancelled() {
        if (cancelled.get()) {
            throw new QueryCancelledException();
        }
    }

    private boolean meetsLimit(int size) {
        if (size > 0 && size < limit && size >= endpoint.mostRows()) {
            long wanted = Math.max(LEAST_PROBE, size + 1L);
            String rows = IntStream.range(0, Long.toString(wanted).length())
                    .mapToObj(digit -> "VALUES ?d" + digit + " " + DIGITS)
                    .collect(Collectors.joining(" "));
            int given = endpoint.select("SELECT ?d0 { " + rows + " } LIMIT " + wanted, cancelled)
                    .rows()
                    .size();
            limit = given < wanted ? given : limit;
        }
        return size > 0 && size >= limit;
    }

    private long count(DistinctQuery selection) {
        return endpoint.select(selection.count(), cancelled).rows().stream()
                .map(row -> row.get("n"))
                .filter(n ->
                        n != null && n.isLiteral() && n.getLiteralLexicalForm().matches("\\d{1,18}"))
                .mapToLong(n -> Long.parseLong(n.getLiteralLexicalForm()))
                .findFirst()
                .orElseThrow(() -> endpoint.failure("cut a result short, and cannot count its rows"));
    }

    /** Pages that overlap or leave gaps, because the order is not total or the data has changed, fail the count. */
    private Optional<List<Binding>> paged(DistinctQuery selection, int pageSize, long count) {
        Set<Binding> rows = new LinkedHashSet<>();
        long fetched = 0;
        for (int size = pageSize; size > 0 && fetched <= count; fetched += size) {
            List<Binding> page = endpoint.select(selection.page(fetched, pageSize), cancelled)
                    .rows();
            if (page.stream()
                    .anyMatch(row -> BlankNodes.isAmong(row, selection.columns().lasting()))) {
                return Optional.empty();
            }
            size = fetched + page.size() >= count ? page.size() : withoutLastMatch(page, selection.columns());
            if (size == 0 && !page.isEmpty()) {
                return Optional.empty();
            }
            rows.addAll(page.subList(0, size));
        }
        if (rows.size() != count || fetched != count) {
            throw endpoint.failure("cut a result short at " + pageSize + " rows, and its pages gave " + rows.size()
                    + " of " + count + "\nRaise the store's limits on rows and time, or narrow the query.");
        }
        return Optional.of(List.copyOf(rows));
    }

    /**
     * The rows of one match must come in one response if they have blank nodes, so the next page starts with the last.
     */
    private static int withoutLastMatch(List<Binding> page, SolutionShape columns) {
        int size = page.size();
        Function<Binding, List<Node>> match =
                row -> columns.keys().stream().map(row::get).toList();
        while (size > 0 && match.apply(page.get(size - 1)).equals(match.apply(page.get(page.size() - 1)))) {
            size--;
        }
        return page.subList(size, page.size()).stream().anyMatch(row -> BlankNodes.isAmong(row, columns.fleeting()))
                ? size
                : page.size();
    }

    private List<Binding> restored(DistinctQuery selection, List<Binding> rows) {
        return rows.stream()
                .map(row -> selection.restored(row, numbers))
                .distinct()
                .toList();
    }
}
