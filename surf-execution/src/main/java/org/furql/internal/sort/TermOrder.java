package org.furql.internal.sort;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeCmp;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.CountingSort;
import org.furql.internal.batch.LongIds;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.QueryContext;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.SortKey;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/**
 * The order of the terms in one column. Each distinct term is decoded and ranked once, and numbers go by their doubles
 * wherever those differ.
 */
final class TermOrder implements RowOrder {
    private static final long BYTES_PER_VALUE = 100;

    private final ColumnReader column;
    private final int sign;
    private final boolean byValue;

    /** ARQ orders strings by their UTF-16 units, and Cypher by their code points. */
    private final Comparator<String> textOrder;

    private final IntFunction<@Nullable Object> decoder;
    private final Comparator<@Nullable Object> general;
    private final QueryContext query;
    private final Terms terms;

    private TermOrder(
            ColumnReader column,
            int sign,
            Optional<Modifiers.Collation> collation,
            IntFunction<@Nullable Object> decoder,
            Comparator<@Nullable Object> general,
            QueryContext query) {
        this.column = column;
        this.sign = sign;
        byValue = collation.isPresent();
        textOrder = collation.equals(Optional.of(Modifiers.Collation.CYPHER))
                ? Modifiers.Collation.CYPHER::compare
                : String::compareTo;
        this.decoder = decoder;
        this.general = general;
        this.query = query;
        terms = query.terms();
    }

    static TermOrder of(SortKey key, ColumnReader column, QueryContext query) {
        Terms terms = query.terms();
        IntFunction<@Nullable Object> decoder = key.collation() == Modifiers.Collation.CYPHER
                ? id -> query.view().valueOf(terms.value(id))
                : terms::value;
        return new TermOrder(
                column,
                key.descending() ? -1 : 1,
                Optional.of(key.collation()),
                decoder,
                key.collation()::compare,
                query);
    }

    /** The order of the terms as they are spelled, with an unbound cell first. */
    static TermOrder ofSpellings(ColumnReader column, QueryContext query) {
        return new TermOrder(
                column,
                1,
                Optional.empty(),
                id -> id == Batch.UNBOUND ? null : query.terms().term(id),
                Comparator.nullsFirst((first, second) -> NodeCmp.compareRDFTerms((Node) first, (Node) second)),
                query);
    }

    @Override
    public int compare(Batch first, int firstRow, Batch second, int secondRow) {
        return sign * compare(column.of(first)[firstRow], column.of(second)[secondRow], decoder);
    }

    private int compare(int first, int second, IntFunction<@Nullable Object> values) {
        if (first == second) {
            return 0;
        } else if (byValue && TermKind.isNumber(terms.kind(first)) && TermKind.isNumber(terms.kind(second))) {
            double a = terms.measure(first);
            double b = terms.measure(second);
            if (a != b) {
                return a < b ? -1 : 1;
            }
        }
        if (byValue && terms.kind(first) == TermKind.STRING && terms.kind(second) == TermKind.STRING) {
            return Integer.signum(textOrder.compare(
                    terms.term(first).getLiteralLexicalForm(),
                    terms.term(second).getLiteralLexicalForm()));
        }
        query.checkCancelled();
        return Integer.signum(general.compare(values.apply(first), values.apply(second)));
    }

    @Override
    public int[] reorder(Batch rows, int[] earlier) {
        int[] cells = column.of(rows);
        int[] numbers = new int[earlier.length];
        LongIds distinct = new LongIds();
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = distinct.add(cells[row]);
        }
        Reservation memory = new Reservation(query.memory());
        int[] ranks = ranks(distinct, memory);
        memory.resize(0);
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = sign > 0 ? ranks[numbers[row]] : ranks.length - 1 - ranks[numbers[row]];
        }
        return CountingSort.reorder(earlier, numbers, CountingSort.starts(numbers, numbers.length, ranks.length));
    }

    /** By the number of each distinct id. Terms that compare alike have one rank. */
    private int[] ranks(LongIds distinct, Reservation memory) {
        int[] ids = new int[distinct.size()];
        Arrays.setAll(ids, number -> (int) distinct.key(number));
        if (byValue && IntStream.of(ids).allMatch(id -> terms.kind(id) == TermKind.STRING)) {
            String[] texts = new String[ids.length];
            Arrays.setAll(texts, number -> terms.term(ids[number]).getLiteralLexicalForm());
            return TextRanks.of(texts, textOrder);
        }
        @Nullable Object[] decoded = new Object[ids.length];
        IntFunction<@Nullable Object> values = id -> {
            int number = distinct.find(id);
            if (decoded[number] == null) {
                memory.add(BYTES_PER_VALUE);
                decoded[number] = decoder.apply(id);
            }
            return decoded[number];
        };
        IntComparator comparator = (first, second) -> compare(ids[first], ids[second], values);
        int[] order = IntStream.range(0, ids.length).toArray();
        if (byValue && IntStream.of(ids).allMatch(id -> TermKind.isNumber(terms.kind(id)))) {
            order = RadixSort.order(IntStream.of(ids)
                    .mapToLong(id -> RadixSort.keyOf(terms.measure(id)))
                    .toArray());
        }
        // A merge sort takes one pass over what is in order already, and bears with ARQ's order, which is not always
        // transitive.
        IntArrays.mergeSort(order, comparator);
        int[] ranks = new int[ids.length];
        for (int place = 1; place < order.length; place++) {
            ranks[order[place]] =
                    comparator.compare(order[place - 1], order[place]) == 0 ? ranks[order[place - 1]] : place;
        }
        return ranks;
    }
}
