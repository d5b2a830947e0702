package org.furql.internal.join;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.batch.LongIds;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.memory.Reservation;

/**
 * The build side of a hash join. Rows with the same keys are chained in the order in which they came. A row that leaves
 * a key unbound may match any other, and is kept apart. Once it is sealed, any thread may probe it.
 */
final class JoinHashTable implements Operator {
    static final int END = -1;

    private final Batch rows;
    private final int[] slots;
    private final ColumnReader[] keyColumns;
    private final GroupByHash keys;
    private final IntArrayList firstRows = new IntArrayList();
    private final IntArrayList lastRows = new IntArrayList();
    private final IntArrayList nextRows = new IntArrayList();
    private final IntArrayList withoutKey = new IntArrayList();
    private final int[] groups;
    private final Reservation memory;

    JoinHashTable(OperatorScope scope, Set<Var> columns, List<Var> keyVariables) {
        rows = scope.newBatch(0);
        slots = scope.slots(columns);
        keyColumns =
                keyVariables.stream().map(key -> scope.reader(key, columns)).toArray(ColumnReader[]::new);
        keys = new GroupByHash(keyColumns.length);
        groups = new int[scope.batchRows()];
        memory = new Reservation(scope.query().memory());
    }

    @Override
    public boolean push(Batch more) {
        int[][] columns = ColumnReader.all(keyColumns, more);
        keys.add(columns, more.size(), groups);
        for (int row = 0; row < more.size(); row++) {
            chain(groups[row], lacksKey(columns, row));
        }
        rows.append(more, 0, more.size(), slots);
        memory.resize(rows.bytes(slots.length + 2) + keys.bytes() + 4L * Integer.BYTES * firstRows.size());
        return true;
    }

    private void chain(int group, boolean lacksKey) {
        int row = nextRows.size();
        nextRows.add(END);
        if (group == firstRows.size()) {
            firstRows.add(row);
            lastRows.add(row);
        } else {
            nextRows.set(lastRows.set(group, row), row);
        }
        if (lacksKey) {
            withoutKey.add(row);
        }
    }

    static boolean lacksKey(int[][] keyColumns, int row) {
        for (int[] column : keyColumns) {
            if (column[row] == Batch.UNBOUND) {
                return true;
            }
        }
        return false;
    }

    JoinHashTable sealed() {
        keys.seal();
        return this;
    }

    Batch rows() {
        return rows;
    }

    /** For each of some rows, the first row here that has its keys, or {@link #END}. */
    void findFirst(int[][] keyColumnsOfProbe, int count, int[] into) {
        keys.find(keyColumnsOfProbe, count, into);
        for (int row = 0; row < count; row++) {
            into[row] = into[row] == LongIds.NONE ? END : firstRows.getInt(into[row]);
        }
    }

    int next(int row) {
        return nextRows.getInt(row);
    }

    IntArrayList withoutKey() {
        return withoutKey;
    }
}
