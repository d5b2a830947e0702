package org.furql.internal.expression;

import java.util.Arrays;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;

/** The same value in every row. */
final class Constant extends VectorExpression {
    private final NodeValue value;
    private int id = Batch.UNBOUND;

    Constant(RowBindings rows, NodeValue value) {
        super(rows);
        this.value = value;
        Arrays.fill(kinds, TermKind.of(value));
        Arrays.fill(measures, TermKind.measure(value));
    }

    @Override
    public void compute() {
        // Its kinds and measures never change.
    }

    @Override
    public NodeValue value(int row) {
        return value;
    }

    @Override
    public int id(int row) {
        id = id == Batch.UNBOUND ? terms.id(value.asNode()) : id;
        return id;
    }
}
