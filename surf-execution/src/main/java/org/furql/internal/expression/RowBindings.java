package org.furql.internal.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.jspecify.annotations.Nullable;

/** The rows of a batch as ARQ reads them. What a hole stands for is computed when it is first read. */
public final class RowBindings {
    private final OperatorScope scope;
    private final Set<Var> variables;
    private final Map<Var, VectorExpression> holes = new HashMap<>();
    private final Set<Var> filled = new HashSet<>();

    /** ARQ tells rows apart by the identity of their bindings, as BNODE needs, so each row keeps its own. */
    private @Nullable Binding[] bindings = {};

    private boolean hasBindings;
    private @Nullable Batch batch;

    RowBindings(OperatorScope scope, Set<Var> variables) {
        this.scope = scope;
        this.variables = variables;
    }

    public void moveTo(Batch next) {
        batch = next;
        filled.clear();
        if (hasBindings) {
            Arrays.fill(bindings, null);
            hasBindings = false;
        }
    }

    public Binding binding(int row) {
        if (bindings.length == 0) {
            bindings = new Binding[capacity()];
        }
        Binding binding = bindings[row];
        if (binding == null) {
            binding = new View(row);
            bindings[row] = binding;
            hasBindings = true;
        }
        return binding;
    }

    Batch batch() {
        return requireNonNull(batch);
    }

    int size() {
        return batch().size();
    }

    int capacity() {
        return scope.batchRows();
    }

    QueryContext query() {
        return scope.query();
    }

    ColumnReader reader(Var variable) {
        return scope.reader(variable, variables);
    }

    void addHole(Var variable, Supplier<VectorExpression> content) {
        if (!holes.containsKey(variable)) {
            holes.put(variable, content.get());
        }
    }

    Optional<VectorExpression> hole(Var variable) {
        return Optional.ofNullable(holes.get(variable));
    }

    private final class View extends RowView {
        private final int row;

        View(int row) {
            super(variables);
            this.row = row;
        }

        @Override
        protected @Nullable Node get1(Var variable) {
            VectorExpression hole = holes.get(variable);
            if (hole == null) {
                int id = variables.contains(variable) ? batch().column(scope.slot(variable))[row] : Batch.UNBOUND;
                return id == Batch.UNBOUND ? null : query().terms().term(id);
            }
            if (filled.add(variable)) {
                hole.compute();
            }
            NodeValue value = hole.value(row);
            return value == null ? null : value.asNode();
        }
    }
}
