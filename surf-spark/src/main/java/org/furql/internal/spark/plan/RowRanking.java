package org.furql.internal.spark.plan;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.spark.sql.Row;
import org.furql.internal.formula.TermValues;
import org.furql.internal.physical.SortKey;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.spark.expression.KnownGraph;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/** The order of a selection's rows: by ORDER BY, then the best degree first, then by their places, and then by text. */
final class RowRanking implements Comparator<RowRanking.Entry>, Serializable {
    private static final long serialVersionUID = 1L;

    private final Shipper.Shipped<ReplicatedPlan> replica;
    private final Key[] keys;
    private final boolean byDegree;

    private record Key(boolean descending, Modifiers.Collation collation) implements Serializable {}

    /** A row while it is sorted. */
    static final class Entry implements Serializable {
        private static final long serialVersionUID = 1L;

        private final @Nullable String[] cells;
        private final @Nullable String[] keys;
        private final @Nullable String facts;
        private final double degree;
        private final long[] place;
        private transient @Nullable Object @Nullable [] values;

        /** From a row that has these five. */
        Entry(Row row) {
            cells = row.<String>getList(0).toArray(String[]::new);
            keys = row.<String>getList(1).toArray(String[]::new);
            facts = row.getString(2);
            degree = row.getDouble(3);
            place = row.<Long>getList(4).stream().mapToLong(Long::longValue).toArray();
        }

        List<@Nullable String> cells() {
            return Arrays.asList(cells);
        }

        double degree() {
            return degree;
        }
    }

    private RowRanking(Shipper shipper, List<SortKey> keys, boolean byDegree) {
        this.replica = shipper.ship(own -> own);
        this.keys = keys.stream()
                .map(key -> new Key(key.descending(), key.collation()))
                .toArray(Key[]::new);
        this.byDegree = byDegree;
    }

    static RowRanking byKeysAndDegree(Shipper shipper, List<SortKey> keys) {
        return new RowRanking(shipper, keys, true);
    }

    /** For rows that are ranked already, or need not be. */
    static RowRanking byPlace(Shipper shipper) {
        return new RowRanking(shipper, List.of(), false);
    }

    @Override
    public int compare(Entry first, Entry second) {
        int comparison = 0;
        for (int i = 0; comparison == 0 && i < first.keys.length; i++) {
            int ascending = Integer.signum(keys[i].collation().compare(values(first)[i], values(second)[i]));
            comparison = keys[i].descending() ? -ascending : ascending;
        }
        comparison = comparison != 0 || !byDegree ? comparison : Double.compare(second.degree, first.degree);
        comparison = comparison != 0 ? comparison : Arrays.compare(first.place, second.place);
        return comparison != 0 ? comparison : Arrays.compare(first.cells, second.cells);
    }

    private @Nullable Object[] values(Entry entry) {
        if (entry.values == null) {
            KnownGraph graph = new KnownGraph(replica.get(), entry.facts);
            @Nullable Object[] values = new Object[entry.keys.length];
            for (int i = 0; i < values.length; i++) {
                String text = entry.keys[i];
                Node term = text == null ? null : TermText.read(text, () -> graph);
                if (keys[i].collation() == Modifiers.Collation.CYPHER) {
                    values[i] = TermValues.value(term, () -> graph);
                } else if (term != null) {
                    values[i] = NodeValue.makeNode(term);
                }
            }
            entry.values = values;
        }
        return entry.values;
    }
}
