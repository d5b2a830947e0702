package org.furql.internal.evaluate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.NodeCmp;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.Scope;
import org.jspecify.annotations.Nullable;

/** The order of a selection's rows: by ORDER BY, then the best degree first, then by term or as they were found. */
final class RowOrder implements Comparator<RowOrder.Keyed> {
    /** A row with its values for ORDER BY: Cypher's, or ARQ's, of which an error is null. */
    record Keyed(Row row, @Nullable Object[] keys) {}

    private static final Object[] NO_KEYS = {};
    private static final long BYTES_PER_KEY = 80;

    private final Run run;
    private final List<Modifiers.SortKey> order;
    private final Values.Computation[] computations;

    RowOrder(List<Modifiers.SortKey> order, Scope scope, Run run, Values values) {
        this.run = run;
        this.order = order;
        this.computations =
                order.stream().map(key -> values.prepare(key.value(), scope)).toArray(Values.Computation[]::new);
    }

    /** About what a row of so many columns takes with its keys, while it is sorted. */
    long bytes(int columns) {
        return Row.bytes(columns) + BYTES_PER_KEY * computations.length + BYTES_PER_KEY / 2;
    }

    /** The row with the keys of the frame's current row. */
    Keyed key(Row row) {
        @Nullable Object[] keys = computations.length == 0 ? NO_KEYS : new Object[computations.length];
        for (int i = 0; i < keys.length; i++) {
            NodeValue value = computations[i].compute(row.degree());
            keys[i] = order.get(i).collation() == Modifiers.Collation.CYPHER
                    ? run.view().valueOf(value)
                    : value;
        }
        return new Keyed(row, keys);
    }

    @Override
    public int compare(Keyed first, Keyed second) {
        run.checkCancelled();
        for (int i = 0; i < computations.length; i++) {
            int comparison = order.get(i).compare(first.keys()[i], second.keys()[i]);
            if (comparison != 0) {
                return comparison;
            }
        }
        int byDegree = Double.compare(second.row().degree(), first.row().degree());
        return byDegree != 0 || !run.tiesByTerm()
                ? byDegree
                : byTerm(first.row().cells(), second.row().cells());
    }

    private int byTerm(int[] first, int[] second) {
        int column = Arrays.mismatch(first, second);
        if (column < 0) {
            return 0;
        }
        if (first[column] == Frame.UNBOUND || second[column] == Frame.UNBOUND) {
            return Integer.compare(first[column], second[column]);
        }
        return NodeCmp.compareRDFTerms(
                run.terms().term(first[column]), run.terms().term(second[column]));
    }
}
