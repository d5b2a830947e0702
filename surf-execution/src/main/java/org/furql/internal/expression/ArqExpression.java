package org.furql.internal.expression;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.memory.Reservation;
import org.furql.internal.memory.TermSize;
import org.furql.internal.plan.Value;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** Any expression that has no form on primitives. */
final class ArqExpression extends VectorExpression {
    private final ArqCall call;
    private final ArqCall.Result[] results;
    private final Reservation memory;

    ArqExpression(Value value, RowBindings rows) {
        super(rows);
        call = new ArqCall(value, rows);
        results = new ArqCall.Result[rows.capacity()];
        memory = new Reservation(rows.query().memory());
    }

    @Override
    public void compute() {
        memory.resize(0);
        for (int row = 0, size = rows.size(); row < size; row++) {
            ArqCall.Result result = call.at(row);
            // A batch of long texts can fill the heap by itself.
            if (result.value != null && result.kind <= TermKind.STRING) {
                memory.add(2 * TermSize.characters(result.value.asNode()));
            }
            results[row] = result;
            kinds[row] = result.kind;
            measures[row] = result.measure;
        }
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return results[row].value;
    }

    @Override
    public int id(int row) {
        ArqCall.Result result = results[row];
        if (result.id == Batch.UNBOUND && result.value != null) {
            boolean computed = result.kind >= TermKind.DOUBLE && !result.value.hasNode();
            result.id = computed ? terms.looseNumber(result.kind, result.measure) : terms.id(result.value.asNode());
        }
        return result.id;
    }
}
