package org.furql.internal.context;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;

/** An operator's place in a running pipeline: the variables of the rows that it takes and gives, and where those go. */
public record Wiring(OperatorScope scope, Set<Var> inputs, Set<Var> outputs, Operator next) {
    /** What {@link #outputSlot} gives for a variable that nobody reads. */
    public static final int UNREAD = -1;

    public QueryContext query() {
        return scope.query();
    }

    public ColumnReader reader(Node node) {
        return scope.reader(node, inputs);
    }

    /** The slot in which the operator is to write a variable, or {@link #UNREAD}. */
    public int outputSlot(Node node) {
        return outputs.contains(node) ? scope.slot(Var.alloc(node)) : UNREAD;
    }

    /** A buffer for new rows. Each takes the variables that are still read from the row that it comes from. */
    public Output newOutput() {
        return newOutput(true);
    }

    /** The same. Where no row can come to degree 0, rows are tested only against a threshold above that. */
    public Output newOutput(boolean mayComeToZero) {
        return new Output(
                scope,
                mayComeToZero,
                scope.rowSlots(outputs.stream().filter(inputs::contains).toList()),
                scope.rowSlots(outputs),
                next);
    }

    /**
     * For an operator that changes rows in place: it drops those that have fallen below the threshold, and hands on the
     * rest.
     */
    public Operator pruning() {
        int[] slots = scope.rowSlots(outputs);
        int[] scratch = new int[scope.batchRows()];
        return rows -> {
            scope.threshold().prune(rows, slots, scratch);
            return rows.size() == 0 || next.push(rows);
        };
    }
}
