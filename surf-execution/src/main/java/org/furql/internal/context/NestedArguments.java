package org.furql.internal.context;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.physical.VariableMask;

/** Makes the rows that a nested pipeline is given: copies of outer rows, each with its origin. */
public final class NestedArguments {
    private final Batch rows;
    private final int[] slots;
    private final int[] substitutedSlots;
    private final int[] substitutes;
    private final boolean afresh;
    private Batch outer;

    /**
     * Prepares the copying.
     *
     * @param outerVariables those of the outer rows. The caller sets any other argument.
     * @param afresh whether the rows start at degree 1 and without lineage
     */
    public NestedArguments(
            OperatorScope scope, Set<Var> outerVariables, Set<Var> arguments, VariableMask mask, boolean afresh) {
        this.afresh = afresh;
        rows = scope.newBatch();
        outer = rows;
        List<Var> substituted =
                arguments.stream().filter(mask.hidden()::contains).toList();
        slots = scope.slots(arguments.stream()
                .filter(each -> outerVariables.contains(each) && !substituted.contains(each))
                .toList());
        substitutedSlots = scope.slots(substituted);
        substitutes = scope.slots(substituted.stream()
                .map(each -> requireNonNull(mask.substituted().get(each)))
                .toList());
    }

    /** The batch that the latest rows were copied from. */
    public Batch outer() {
        return outer;
    }

    public Batch of(Batch from, int[] positions, int count) {
        outer = from;
        rows.setSize(0);
        rows.gather(from, positions, count, slots);
        System.arraycopy(positions, 0, rows.column(Batch.ORIGIN), 0, count);
        for (int i = 0; i < substitutes.length; i++) {
            for (int row = 0; row < count; row++) {
                rows.column(substitutedSlots[i])[row] = from.column(substitutes[i])[positions[row]];
            }
        }
        if (afresh) {
            Arrays.fill(rows.degrees(), 0, count, 1);
            for (int row = 0; rows.hasLineage() && row < count; row++) {
                rows.setLineage(row, Lineage.NONE);
            }
        }
        return rows;
    }

    /** The positions of all the rows that a batch can have. */
    public static int[] everyRow(OperatorScope scope) {
        int[] positions = new int[scope.batchRows()];
        Arrays.setAll(positions, position -> position);
        return positions;
    }
}
