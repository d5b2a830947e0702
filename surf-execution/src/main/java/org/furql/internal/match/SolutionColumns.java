package org.furql.internal.match;

import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.route.SolutionRow;

/** Moves ids between the rows of batches and the row of a flat query. */
final class SolutionColumns {
    private final int[] solution;
    private final ColumnReader[] readers;
    private final int[] targets;

    /** The given variables are those of the input rows, and the wanted ones those of the new rows. */
    SolutionColumns(SolutionRow row, OperatorScope scope, Set<Var> given, Set<Var> wanted) {
        solution = row.slots();
        readers = row.variables().stream()
                .map(variable -> scope.reader(variable, given))
                .toArray(ColumnReader[]::new);
        targets = row.variables().stream()
                .mapToInt(variable -> wanted.contains(variable) ? scope.slot(variable) : Wiring.UNREAD)
                .toArray();
    }

    void give(Batch rows, int row) {
        for (int i = 0; i < solution.length; i++) {
            solution[i] = readers[i].of(rows)[row];
        }
    }

    void take(Batch rows, int row) {
        for (int i = 0; i < solution.length; i++) {
            if (targets[i] != Wiring.UNREAD) {
                rows.column(targets[i])[row] = solution[i];
            }
        }
    }
}
