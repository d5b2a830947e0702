package org.furql.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Project;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Variables;

/** Gives variables their computed values. A row in which one is bound already must have that value. */
public final class ProjectOperator implements Operator {
    private final RowBindings bindings;
    private final List<Column> columns = new ArrayList<>();
    private final int[] unboundAtFirst;
    private final Terms terms;
    private final Operator next;

    private record Column(int slot, VectorExpression value, IntUnaryOperator ids) {}

    public ProjectOperator(Project project, Wiring wiring) {
        OperatorScope scope = wiring.scope();
        List<Var> assigned =
                project.assignments().stream().map(Assignment::variable).toList();
        ExpressionCompiler compiler =
                new ExpressionCompiler(scope, Variables.plus(wiring.inputs(), assigned), project.subplans());
        bindings = compiler.bindings(
                project.assignments().stream().map(Assignment::value).toList());
        for (Assignment assignment : project.assignments()) {
            Var variable = assignment.variable();
            columns.add(new Column(
                    scope.slot(variable),
                    compiler.expression(assignment.value(), bindings),
                    scope.query().idsFor(variable)));
        }
        unboundAtFirst = scope.slots(assigned.stream()
                .filter(variable -> !wiring.inputs().contains(variable))
                .toList());
        terms = scope.query().terms();
        next = wiring.pruning();
    }

    @Override
    public boolean push(Batch rows) {
        for (int slot : unboundAtFirst) {
            Arrays.fill(rows.column(slot), 0, rows.size(), Batch.UNBOUND);
        }
        bindings.moveTo(rows);
        for (Column column : columns) {
            assign(column, rows);
        }
        return next.push(rows);
    }

    private void assign(Column column, Batch rows) {
        column.value().compute();
        int[] cells = rows.column(column.slot());
        for (int row = 0; row < rows.size(); row++) {
            int id = column.ids().applyAsInt(column.value().id(row));
            if (cells[row] == Batch.UNBOUND) {
                cells[row] = id;
            } else if (id != Batch.UNBOUND && terms.canonical(id) != terms.canonical(cells[row])) {
                rows.degrees()[row] = 0;
            }
        }
    }
}
