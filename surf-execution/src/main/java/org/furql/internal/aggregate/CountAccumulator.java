package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.memory.Reservation;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** COUNT of rows, or of the distinct values of some variables, on ids. */
final class CountAccumulator implements GroupedAccumulator {
    private static final int SMALL = 128;

    private final ColumnReader required;
    private final ColumnReader[] distinctColumns;
    private final @Nullable GroupByHash seen;
    private final int[] numbers;
    private final Terms terms;
    private final Reservation memory;
    private final LongArrayList counts = new LongArrayList();

    /** The ids of the small counts, which most are. */
    private final int[] smallIds = new int[SMALL];

    CountAccumulator(Aggregation.Count count, OperatorScope scope, Set<Var> inputs, Reservation memory) {
        this.memory = memory;
        Arrays.fill(smallIds, Batch.UNBOUND);
        required =
                count.required().map(variable -> scope.reader(variable, inputs)).orElse(ColumnReader.ofConstant(0));
        distinctColumns = count.compared().stream()
                .map(variable -> scope.reader(variable, inputs))
                .toArray(ColumnReader[]::new);
        seen = count.distinct().isPresent() ? new GroupByHash(1 + distinctColumns.length) : null;
        numbers = new int[seen == null ? 0 : scope.batchRows()];
        terms = scope.query().terms();
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        counts.size(groupCount);
        long[] running = counts.elements();
        int[] cells = required.of(rows);
        if (seen == null) {
            for (int row = 0, size = rows.size(); row < size; row++) {
                running[groups[row]] += cells[row] == Batch.UNBOUND ? 0 : 1;
            }
            return;
        }
        long before = seen.bytes();
        int known = seen.size();
        seen.add(ArrayUtils.addFirst(ColumnReader.all(distinctColumns, rows), groups), rows.size(), numbers);
        memory.add(seen.bytes() - before);
        for (int row = 0; row < rows.size(); row++) {
            if (numbers[row] == known) {
                known++;
                running[groups[row]] += cells[row] == Batch.UNBOUND ? 0 : 1;
            }
        }
    }

    @Override
    public void merge(int group, GroupedAccumulator other, int otherGroup) {
        counts.size(Math.max(counts.size(), group + 1));
        counts.elements()[group] += ((CountAccumulator) other).counts.getLong(otherGroup);
    }

    @Override
    public int result(int group) {
        long count = group < counts.size() ? counts.getLong(group) : 0;
        if (count >= smallIds.length) {
            return terms.looseNumber(TermKind.INTEGER, (double) count);
        } else if (smallIds[(int) count] == Batch.UNBOUND) {
            smallIds[(int) count] = terms.looseNumber(TermKind.INTEGER, (double) count);
        }
        return smallIds[(int) count];
    }

    @Override
    public void clear() {
        counts.clear();
        if (seen != null) {
            seen.clear();
        }
    }
}
