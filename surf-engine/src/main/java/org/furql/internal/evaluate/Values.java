package org.furql.internal.evaluate;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.ExprException;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.plan.Value;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions with ARQ, over a view of the frame in which holes are filled as they are read. */
final class Values {
    private final Run run;
    private final Frame frame;
    private final Conditions conditions;

    /** Gives a value for the current row and its degree, or null for an error. */
    @FunctionalInterface
    interface Computation {
        @Nullable
        NodeValue compute(double rowDegree);
    }

    Values(Run run, Frame frame, Conditions conditions) {
        this.run = run;
        this.frame = frame;
        this.conditions = conditions;
    }

    Computation prepare(Value value, Scope scope) {
        DoubleFunction<Binding> view = view(List.of(value), scope);
        return rowDegree -> evaluate(value, view.apply(rowDegree));
    }

    /** Gives, for a row's degree, a view of the row in which all these values can be evaluated. */
    DoubleFunction<Binding> view(List<Value> values, Scope scope) {
        Map<Var, Computation> holes = new HashMap<>();
        for (Value value : values) {
            value.holes().forEach((variable, hole) -> holes.put(variable, fill(hole, scope)));
        }
        return rowDegree -> new RowView(holes, rowDegree);
    }

    /** The value, or null for an error. */
    @Nullable
    NodeValue evaluate(Value value, Binding view) {
        try {
            return value.expr().eval(view, run.context());
        } catch (ExprException | ArithmeticException | IllegalArgumentException | IndexOutOfBoundsException error) {
            // Some of ARQ's functions let the JDK's exceptions through, and ARQ's own FILTER reads those as errors.
            return null;
        }
    }

    private Computation fill(Value.Hole hole, Scope scope) {
        if (hole instanceof Value.DegreeOf degreeOf) {
            Grade grade = conditions.grade(degreeOf.condition(), scope);
            return rowDegree -> {
                grade.judge(rowDegree);
                return grade.low == grade.high ? NodeValue.makeDouble(grade.low) : null;
            };
        }
        if (hole instanceof Value.HasMatch exists) {
            BestMatch best = conditions.bestMatch(exists.pattern(), scope);
            return rowDegree -> NodeValue.booleanReturn(best.degree() > 0);
        }
        return NodeValue::makeDouble;
    }

    /** ARQ tells rows apart by the identity of their bindings, as BNODE needs, so each row gets a new view. */
    private final class RowView extends BindingBase {
        private final Map<Var, Computation> holes;
        private final double rowDegree;

        RowView(Map<Var, Computation> holes, double rowDegree) {
            super(Binding.noParent);
            this.holes = holes;
            this.rowDegree = rowDegree;
        }

        @Override
        protected @Nullable Node get1(Var variable) {
            Computation hole = holes.get(variable);
            if (hole != null) {
                NodeValue value = hole.compute(rowDegree);
                return value == null ? null : value.asNode();
            }
            int id = frame.variables().contains(variable) ? frame.slots()[frame.slot(variable)] : Frame.UNBOUND;
            return id == Frame.UNBOUND ? null : run.terms().term(id);
        }

        @Override
        protected boolean contains1(Var variable) {
            return get1(variable) != null;
        }

        @Override
        protected Iterator<Var> vars1() {
            return frame.variables().stream().filter(this::contains1).iterator();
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
}
