package org.furql.internal.evaluate;

import java.util.Optional;
import java.util.function.IntSupplier;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.store.index.TermKind;

/** Gives the id of a property's value for the current row. Only a list is looked up by term. */
final class ReadProperty implements IntSupplier, Edges.Visitor {
    private final Value.Property property;
    private final Frame frame;
    private final int holder;
    private final Run run;
    private final Edges edges;
    private final boolean mayBeList;
    private int values;
    private int value;

    ReadProperty(Value.Property property, Scope scope, Run run) {
        this.property = property;
        this.frame = scope.frame();
        this.holder = frame.slot(property.holder());
        this.run = run;
        this.edges = run.matcher().edges(scope.graph(), Optional.of(property.key()), Role.CRISP, false);
        this.mayBeList = run.view().mayBeList(property.key());
    }

    @Override
    public int getAsInt() {
        int id = frame.read(holder);
        if (id == Frame.UNBOUND) {
            return id;
        }
        values = 0;
        value = Frame.UNBOUND;
        if (!mayBeList) {
            edges.from(id, this);
        }
        return mayBeList || values > 1
                ? run.view().idOf(run.view().property(run.terms().term(id), property.key()))
                : value;
    }

    @Override
    public void visit(int predicate, int target, double degree) {
        if (run.terms().kind(target) == TermKind.NUMBER
                || run.terms().term(target).isLiteral()) {
            values++;
            value = target;
        }
    }
}
