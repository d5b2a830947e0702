package org.furql.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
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
    private final List<Optional<IntSupplier>> direct;
    private final DoubleFunction<Binding> view;
    private final int[] slots;
    private final int[] before;
    private final Step next;

    BindStep(List<Assignment> assignments, Scope scope, Run run, Values values, Step next) {
        this.run = run;
        this.frame = scope.frame();
        this.values = values;
        this.assignments = assignments;
        this.direct = assignments.stream()
                .map(each -> values.ids(each.value(), scope))
                .toList();
        this.view = values.view(
                IntStream.range(0, direct.size())
                        .filter(i -> direct.get(i).isEmpty())
                        .mapToObj(i -> assignments.get(i).value())
                        .toList(),
                scope);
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
            int id = idOf(i, row);
            if (id != Frame.UNBOUND) {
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

    private int idOf(int position, Binding row) {
        Assignment assignment = assignments.get(position);
        if (direct.get(position).isPresent()) {
            return run.idFor(assignment.variable(), direct.get(position).get().getAsInt());
        }
        NodeValue value = values.evaluate(assignment.value(), row);
        return value == null ? Frame.UNBOUND : run.idFor(assignment.variable(), value.asNode());
    }
}
