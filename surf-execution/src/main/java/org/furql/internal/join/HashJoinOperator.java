package org.furql.internal.join;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.HashJoin;
import org.jspecify.annotations.Nullable;

/**
 * Joins each row with those of another pipeline, which is run when it is first needed: once for all threads, or for
 * each batch of new keys.
 */
public final class HashJoinOperator implements Operator {
    private final HashJoin join;
    private final OperatorScope scope;
    private final HashProbe probe;
    private final Function<Batch, JoinHashTable> tableFor;
    private @Nullable JoinHashTable whole;

    public HashJoinOperator(HashJoin join, Wiring wiring) {
        this.join = join;
        scope = wiring.scope();
        probe = new HashProbe(wiring, join.build().results(), join.keys());
        tableFor = join.lateral() ? new LateralTable()::extendedFor : rows -> wholeTable();
    }

    @Override
    public boolean push(Batch rows) {
        return probe.join(rows, 0, rows.size(), tableFor.apply(rows));
    }

    private JoinHashTable newTable() {
        return new JoinHashTable(scope, join.build().results(), join.keys());
    }

    private JoinHashTable wholeTable() {
        if (whole == null) {
            whole = scope.query().shared().tables().get(join, scope.graph(), JoinHashTable.class, () -> {
                JoinHashTable table = newTable();
                scope.independent(0).compile(join.build(), table).push(scope.unit());
                return table.ready();
            });
        }
        return whole;
    }

    /** A table that holds the rows of the keys that have come so far. */
    private final class LateralTable {
        private final JoinHashTable table = newTable();
        private final Operator build = scope.independent(0).compile(join.build(), table);
        private final int[] slots = scope.slots(join.keys());
        private final GroupByHash seen = new GroupByHash(slots.length);
        private final int[] numbers = new int[scope.batchRows()];
        private final Batch newKeys = scope.newBatch();
        private final Reservation memory = new Reservation(scope.query().memory());

        JoinHashTable extendedFor(Batch rows) {
            int known = seen.size();
            seen.add(IntStream.of(slots).mapToObj(rows::column).toArray(int[][]::new), rows.size(), numbers);
            memory.resize(seen.bytes());
            newKeys.setSize(0);
            for (int row = 0; row < rows.size(); row++) {
                if (numbers[row] == known + newKeys.size()) {
                    int added = newKeys.addRow(rows, row, slots);
                    newKeys.degrees()[added] = 1;
                    newKeys.setLineage(added, Lineage.NONE);
                }
            }
            if (newKeys.size() > 0) {
                build.push(newKeys);
            }
            return table.ready();
        }
    }
}
