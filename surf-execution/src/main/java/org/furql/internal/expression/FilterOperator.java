package org.furql.internal.expression;

import java.util.List;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Filter;
import org.furql.internal.plan.Condition;
import org.furql.internal.score.Logic;

/** Lowers each row to the least degree that some conditions may have. */
public final class FilterOperator implements Operator {
    private final Grader condition;
    private final Logic logic;
    private final Operator next;

    public FilterOperator(Filter filter, Wiring wiring) {
        List<Condition> all = filter.conditions();
        condition = new ExpressionCompiler(wiring.scope(), wiring.inputs(), filter.subplans())
                .grader(all.size() == 1 ? all.get(0) : new Condition.And(all));
        logic = wiring.query().logic();
        next = wiring.pruning();
    }

    @Override
    public boolean push(Batch rows) {
        condition.lower(rows, logic);
        return next.push(rows);
    }
}
