package org.furql.internal.evaluate;

import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.plan.Assignment;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;

/** Gives variables their computed values. One that is bound already must have that value. */
final class BindStep implements Step {
    private final Run run;
    private final Frame frame;
    private final Values values;
    private final List<Assignment> assignments;
    private final DoubleFunction<Binding> view;
    private final int[] slots;
    private final int[] before;
    private final Step next;

    BindStep(List<Assignment> assignments, Scope scope, Run run, Values values, Step next) {
        this.run = run;
        this.frame = scope.frame();
        this.values = values;
        this.assignments = assignments;
        this.view = values.view(assignments.stream().map(Assignment::value).toList(), scope);
        this.slots =
                frame.slotsOf(assignments.stream().map(Assignment::variable).toList());
        this.before = new int[slots.length];
        this.next = next;
    }

    @Override
    public boolean accept(double degree) {
        frame.copy(slots, before, 0);
        Binding row = view.apply(degree);
        boolean agrees = true;
        for (int i = 0; i < slots.length && agrees; i++) {
            Assignment assignment = assignments.get(i);
            NodeValue value = values.evaluate(assignment.value(), row);
            if (value != null) {
                int id = run.idFor(assignment.variable(), value.asNode());
                agrees = before[i] == Frame.UNBOUND || before[i] == id;
                frame.slots()[slots[i]] = id;
            }
        }
        boolean more = !agrees || next.accept(degree);
        for (int i = 0; i < slots.length; i++) {
            frame.slots()[slots[i]] = before[i];
        }
        return more;
    }
}
