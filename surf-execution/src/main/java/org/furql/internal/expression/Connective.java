package org.furql.internal.expression;

import java.util.List;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.score.Logic;

/** A conjunction or a disjunction. Each operand sees only the rows that those before it have left open. */
final class Connective extends Grader {
    private final boolean conjunction;
    private final Logic logic;
    private final List<Grader> operands;
    private final int[] slots;
    private final int[] open;
    private final Batch some;

    /** The slots are those of the rows' variables. */
    Connective(boolean conjunction, List<Grader> operands, OperatorScope scope, int[] slots) {
        super(scope.batchRows());
        this.conjunction = conjunction;
        this.operands = operands;
        this.slots = slots;
        logic = scope.query().logic();
        open = new int[scope.batchRows()];
        some = scope.newBatch();
    }

    @Override
    public void grade(Batch rows) {
        int count = rows.size();
        for (int row = 0; row < count; row++) {
            set(row, conjunction ? 1 : 0);
            open[row] = row;
        }
        for (int next = 0; next < operands.size() && count > 0; next++) {
            Grader operand = operands.get(next);
            if (count < rows.size()) {
                some.setSize(0);
                some.gather(rows, open, count, slots);
            }
            operand.grade(count < rows.size() ? some : rows);
            count = combine(operand, count);
        }
    }

    /** Gives the number of rows that stay open. */
    private int combine(Grader operand, int count) {
        int left = 0;
        for (int i = 0; i < count; i++) {
            int row = open[i];
            open[left] = row;
            left += (conjunction ? and(row, operand, i, logic) : or(row, operand, i, logic)) ? 1 : 0;
        }
        return left;
    }
}
