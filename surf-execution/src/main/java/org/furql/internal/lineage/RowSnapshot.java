package org.furql.internal.lineage;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.context.OperatorScope;

/** Some variables of a row as they stood, to be looked at again when the evaluation is over. */
record RowSnapshot(Set<Var> variables, int[] slots, int[] cells, double degree) {
    static RowSnapshot of(Batch rows, int row, Set<Var> variables, int[] slots) {
        int[] cells = new int[slots.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = rows.column(slots[i])[row];
        }
        return new RowSnapshot(variables, slots, cells, rows.degrees()[row]);
    }

    /** A batch of just this row. */
    Batch restore(OperatorScope scope) {
        Batch row = scope.newBatch(1);
        row.addRow(degree, Lineage.NONE);
        for (int i = 0; i < cells.length; i++) {
            row.column(slots[i])[0] = cells[i];
        }
        return row;
    }

    /** The id of a variable or a constant. */
    int id(Node node, OperatorScope scope) {
        return scope.reader(node, variables).of(restore(scope))[0];
    }
}
