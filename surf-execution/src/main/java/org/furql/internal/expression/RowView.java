package org.furql.internal.expression;

import java.util.Iterator;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingFactory;

/** A row as ARQ reads one, whose terms are made only when they are asked for. */
public abstract class RowView extends BindingBase {
    private final Set<Var> variables;

    protected RowView(Set<Var> variables) {
        super(Binding.noParent);
        this.variables = variables;
    }

    @Override
    protected boolean contains1(Var variable) {
        return get1(variable) != null;
    }

    @Override
    protected Iterator<Var> vars1() {
        return variables.stream().filter(this::contains1).iterator();
    }

    @Override
    protected int size1() {
        return (int) Iter.count(vars1());
    }

    @Override
    protected boolean isEmpty1() {
        return !vars1().hasNext();
    }

    @Override
    protected Binding detachWithNewParent(Binding parent) {
        return BindingFactory.copy(this);
    }
}
