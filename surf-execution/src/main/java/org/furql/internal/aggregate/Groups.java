package org.furql.internal.aggregate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.LongIds;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Evidence;

/**
 * The groups of some rows, numbered as they come, each with its best degree, that row's evidence, and the marks of all
 * its rows.
 */
final class Groups {
    private static final int FIRST_ROOM = 16;

    private final ColumnReader[] keyColumns;
    private final GroupByHash keys;
    private final int[] numbers;
    private final boolean traced;
    private final List<Evidence> evidence = new ArrayList<>();
    private MergedMarks marks = new MergedMarks();
    private double[] best = new double[FIRST_ROOM];

    /** The variables are those of the rows. */
    Groups(List<Var> keyVariables, OperatorScope scope, Set<Var> variables) {
        keyColumns =
                keyVariables.stream().map(key -> scope.reader(key, variables)).toArray(ColumnReader[]::new);
        keys = new GroupByHash(keyColumns.length);
        numbers = new int[scope.batchRows()];
        traced = scope.query().captions().isPresent();
    }

    int size() {
        return keys.size();
    }

    /** Gives each row's group, in an array that stands until the next call. The degrees are left to {@link #raise}. */
    int[] number(Batch rows) {
        keys.add(ColumnReader.all(keyColumns, rows), rows.size(), numbers);
        makeRoom();
        for (int row = 0; rows.hasLineage() && row < rows.size(); row++) {
            marks.add(numbers[row], rows.lineage(row).marks());
        }
        return numbers;
    }

    /** The same, but a row of a group that is not there yet gets {@link LongIds#NONE}. */
    int[] find(Batch rows) {
        keys.find(ColumnReader.all(keyColumns, rows), rows.size(), numbers);
        return numbers;
    }

    private void makeRoom() {
        if (size() > best.length) {
            best = Arrays.copyOf(best, Math.max(size(), 2 * best.length));
        }
    }

    /** For the rows that have just been numbered. */
    void raiseAll(Batch rows) {
        double[] degrees = rows.degrees();
        for (int row = 0, size = rows.size(); row < size; row++) {
            if (degrees[row] > best[numbers[row]]) {
                raise(numbers[row], rows, row);
            }
        }
    }

    /** Tells whether the row is the group's best so far. */
    boolean raise(int group, Batch rows, int row) {
        if (rows.degrees()[row] <= best[group]) {
            return false;
        }
        best[group] = rows.degrees()[row];
        if (traced) {
            rows.lineage(row).evidence().putIn(evidence, group);
        }
        return true;
    }

    /** Takes a group of another table, and gives its number here. */
    int merge(Groups other, int group) {
        int[][] row = new int[keyColumns.length][];
        Arrays.setAll(row, column -> new int[] {other.key(group, column)});
        keys.add(row, 1, numbers);
        makeRoom();
        best[numbers[0]] = Degrees.or(best[numbers[0]], other.best[group]);
        return numbers[0];
    }

    /** Adds the one group that aggregates without keys have even for no rows. */
    void addEmpty() {
        keys.add(new int[0][], 1, numbers);
        best[0] = 1;
    }

    int key(int group, int column) {
        return keys.cell(group, column);
    }

    /** Writes one key of a range of groups into an array. */
    void keys(int column, int first, int count, int[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = keys.cell(first + i, column);
        }
    }

    double degree(int group) {
        return best[group];
    }

    Lineage lineage(int group, boolean withEvidence) {
        return new Lineage(
                withEvidence && group < evidence.size() ? evidence.get(group) : Evidence.NONE, marks.of(group));
    }

    long bytes() {
        return keys.bytes() + 2L * Double.BYTES * size();
    }

    void clear() {
        Arrays.fill(best, 0, size(), 0);
        keys.clear();
        evidence.clear();
        marks = new MergedMarks();
    }
}
