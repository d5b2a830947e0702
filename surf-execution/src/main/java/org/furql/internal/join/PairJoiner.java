package org.furql.internal.join;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.score.Logic;

/**
 * Makes new rows of pairs: an input row, and a row of another batch. A variable that both have must agree, unless one
 * of them leaves it unbound.
 */
final class PairJoiner {
    /** Stands for the other row where there is none, so that the input row goes on as it is. */
    static final int UNMATCHED = -1;

    private final Output output;
    private final Logic logic;
    private final boolean conjoins;

    /** The slots that both batches have, and of those the ones that are read later. */
    private final int[] sharedSlots;

    private final int[] mergedSlots;

    /** The slots that are read later and that only the other batch has, or neither. */
    private final int[] takenSlots;

    private final int[] missingSlots;

    private final int[] leftRows;
    private final int[] rightRows;
    private int count;

    /**
     * Prepares the joining.
     *
     * @param right the variables of the other batch
     * @param conjoins whether the other row has a degree and a lineage of its own, or has carried on those of the input
     *     row
     */
    PairJoiner(Wiring wiring, Set<Var> right, boolean conjoins) {
        this.conjoins = conjoins;
        OperatorScope scope = wiring.scope();
        output = wiring.newOutput();
        logic = scope.query().logic();
        List<Var> shared = right.stream().filter(wiring.inputs()::contains).toList();
        List<Var> added = wiring.outputs().stream()
                .filter(variable -> !wiring.inputs().contains(variable))
                .toList();
        sharedSlots = scope.slots(shared);
        mergedSlots =
                scope.slots(shared.stream().filter(wiring.outputs()::contains).toList());
        takenSlots = scope.slots(added.stream().filter(right::contains).toList());
        missingSlots = scope.slots(
                added.stream().filter(variable -> !right.contains(variable)).toList());
        leftRows = new int[scope.batchRows()];
        rightRows = new int[scope.batchRows()];
    }

    /**
     * Notes a pair, and tells whether more are wanted. Until they are completed, all must be of the same two batches.
     */
    boolean add(Batch left, int leftRow, Batch right, int rightRow) {
        leftRows[count] = leftRow;
        rightRows[count++] = rightRow;
        return count < output.room() || complete(left, right);
    }

    /** Hands on the rows so far. */
    boolean flush(Batch left, Batch right) {
        return complete(left, right) && output.flush();
    }

    /** Makes rows of the pairs so far, so that the next may be of other batches. */
    boolean complete(Batch left, Batch right) {
        Batch rows = output.rows();
        int at = output.extend(left, leftRows, count);
        joinDegrees(rows, at, right);
        for (int slot : takenSlots) {
            Arrays.fill(rows.column(slot), at, at + count, Batch.UNBOUND);
            fillUnbound(rows.column(slot), at, right.column(slot));
        }
        for (int slot : missingSlots) {
            Arrays.fill(rows.column(slot), at, at + count, Batch.UNBOUND);
        }
        for (int slot : mergedSlots) {
            fillUnbound(rows.column(slot), at, right.column(slot));
        }
        for (int slot : sharedSlots) {
            dropDisagreeing(rows, at, left.column(slot), right.column(slot));
        }
        count = 0;
        return output.flushAtPace();
    }

    private void joinDegrees(Batch rows, int at, Batch right) {
        double[] degrees = rows.degrees();
        double[] others = right.degrees();
        for (int pair = 0; pair < count; pair++) {
            if (rightRows[pair] != UNMATCHED) {
                degrees[at + pair] =
                        conjoins ? logic.and(degrees[at + pair], others[rightRows[pair]]) : others[rightRows[pair]];
            }
        }
        for (int pair = 0; rows.hasLineage() && pair < count; pair++) {
            if (rightRows[pair] != UNMATCHED) {
                Lineage other = right.lineage(rightRows[pair]);
                rows.setLineage(at + pair, conjoins ? rows.lineage(at + pair).and(other) : other);
            }
        }
    }

    private void fillUnbound(int[] cells, int at, int[] others) {
        for (int pair = 0; pair < count; pair++) {
            if (cells[at + pair] == Batch.UNBOUND && rightRows[pair] != UNMATCHED) {
                cells[at + pair] = others[rightRows[pair]];
            }
        }
    }

    private void dropDisagreeing(Batch rows, int at, int[] cells, int[] others) {
        for (int pair = 0; pair < count; pair++) {
            int cell = cells[leftRows[pair]];
            int other = rightRows[pair] == UNMATCHED ? cell : others[rightRows[pair]];
            if (cell != other && cell != Batch.UNBOUND && other != Batch.UNBOUND) {
                rows.degrees()[at + pair] = 0;
            }
        }
    }
}
