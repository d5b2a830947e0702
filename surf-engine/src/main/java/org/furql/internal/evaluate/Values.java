package org.furql.internal.evaluate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntSupplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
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

    /** A short cut past ARQ, for a variable or a property: its term's id in the current row. */
    Optional<IntSupplier> ids(Value value, Scope scope) {
        if (!value.expr().isVariable()) {
            return Optional.empty();
        }
        Value.Hole hole = value.holes().get(value.expr().asVar());
        if (hole == null) {
            int[] slots = frame.slots();
            int slot = frame.slot(value.expr().asVar());
            return Optional.of(() -> slots[slot]);
        }
        return hole instanceof Value.Property property
                ? Optional.of(new ReadProperty(property, scope, run))
                : Optional.empty();
    }

    /** Gives, for a row's degree, a view of the row in which all these values can be evaluated. */
    DoubleFunction<Binding> view(List<Value> values, Scope scope) {
        Map<Var, DoubleFunction<@Nullable Node>> holes = new HashMap<>();
        for (Value value : values) {
            value.holes().forEach((variable, hole) -> holes.put(variable, fill(hole, scope)));
        }
        return rowDegree -> new FrameView(holes, rowDegree);
    }

    /** The value, or null for an error. */
    @Nullable
    NodeValue evaluate(Value value, Binding view) {
        return Arq.value(value, view, run.context());
    }

    private DoubleFunction<@Nullable Node> fill(Value.Hole hole, Scope scope) {
        if (hole instanceof Value.DegreeOf degreeOf) {
            return conditions.grade(degreeOf.condition(), scope)::asValue;
        } else if (hole instanceof Value.HasMatch exists) {
            BestMatch best = conditions.bestMatch(exists.pattern(), scope);
            return rowDegree -> NodeValue.booleanReturn(best.degree() > 0).asNode();
        } else if (hole instanceof Value.Property property) {
            IntSupplier read = new ReadProperty(property, scope, run);
            return rowDegree -> termOf(read.getAsInt());
        }
        return rowDegree -> NodeValue.makeDouble(rowDegree).asNode();
    }

    private @Nullable Node termOf(int id) {
        return id == Frame.UNBOUND ? null : run.terms().term(id);
    }

    /** ARQ tells rows apart by the identity of their bindings, as BNODE needs, so each row gets a new view. */
    private final class FrameView extends RowView {
        private final Map<Var, DoubleFunction<@Nullable Node>> holes;
        private final double rowDegree;

        FrameView(Map<Var, DoubleFunction<@Nullable Node>> holes, double rowDegree) {
            super(frame.variables());
            this.holes = holes;
            this.rowDegree = rowDegree;
        }

        @Override
        protected @Nullable Node get1(Var variable) {
            DoubleFunction<@Nullable Node> hole = holes.get(variable);
            if (hole != null) {
                return hole.apply(rowDegree);
            }
            return termOf(frame.variables().contains(variable) ? frame.slots()[frame.slot(variable)] : Frame.UNBOUND);
        }
    }
}
