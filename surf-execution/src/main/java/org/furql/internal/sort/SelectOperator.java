package org.furql.internal.sort;

import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Select;

/** Runs a query or a subquery under a threshold of its own, and hands on the rows that OFFSET and LIMIT leave. */
public final class SelectOperator implements Operator {
    private final Select select;
    private final DegreeThreshold threshold;
    private final Operator input;
    private final Operator next;
    private final int[] slots;
    private long toSkip;
    private long toGive;
    private boolean wanted;

    public SelectOperator(Select select, Wiring wiring) {
        this.select = select;
        OperatorScope own = wiring.scope().independent(select.cut());
        threshold = own.threshold();
        input = own.compile(select.input(), this::slice);
        next = wiring.pruning();
        slots = wiring.scope().slots(wiring.outputs());
    }

    @Override
    public boolean push(Batch arguments) {
        toSkip = select.offset();
        toGive = select.limit();
        wanted = true;
        threshold.reset();
        if (toGive > 0) {
            input.push(arguments);
        }
        return wanted;
    }

    private boolean slice(Batch rows) {
        int skipped = (int) Math.min(toSkip, rows.size());
        int given = (int) Math.min(toGive, rows.size() - skipped);
        toSkip -= skipped;
        toGive -= given;
        if (given > 0) {
            wanted = next.push(given == rows.size() ? rows : rows.copy(skipped, given, slots));
        }
        return wanted && toGive > 0;
    }
}
