package org.furql.internal.expression;

import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Unwind;
import org.furql.internal.route.CypherView;

/** Gives a row for each element of a list. */
public final class UnwindOperator implements Operator {
    private final VectorExpression list;
    private final CypherView view;
    private final Output output;
    private final int slot;

    public UnwindOperator(Unwind unwind, Wiring wiring) {
        list = new ExpressionCompiler(wiring.scope(), wiring.inputs(), unwind.subplans())
                .expression(unwind.unwind().list());
        view = wiring.query().view();
        output = wiring.newOutput();
        slot = wiring.outputSlot(unwind.unwind().element());
    }

    @Override
    public boolean push(Batch rows) {
        list.evaluate(rows);
        for (int row = 0; row < rows.size(); row++) {
            for (Object element : view.elementsOf(list.value(row))) {
                output.set(output.extend(rows, row, rows.degrees()[row]), slot, view.idOf(element));
                if (!output.flushIfFull()) {
                    return false;
                }
            }
        }
        return output.flush();
    }
}
