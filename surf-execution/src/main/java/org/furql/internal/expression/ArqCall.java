package org.furql.internal.expression;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/**
 * Has ARQ evaluate an expression for single rows. One that depends on one variable alone is evaluated once for each of
 * its latest values.
 */
final class ArqCall {
    private static final int REMEMBERED = 1 << 12;

    private final Value value;
    private final RowBindings rows;
    private final @Nullable ColumnReader operand;
    private @Nullable Result[] remembered = {};

    /** A value with what is known of it. */
    static final class Result {
        final @Nullable NodeValue value;
        final byte kind;
        final double measure;
        final int operand;
        int id = Batch.UNBOUND;

        Result(@Nullable NodeValue value, int operand) {
            this.value = value;
            this.operand = operand;
            kind = value == null ? TermKind.NONE : TermKind.of(value);
            measure = value == null ? Double.NaN : TermKind.measure(value);
        }
    }

    ArqCall(Value value, RowBindings rows) {
        this.value = Arq.forOneThread(value);
        this.rows = rows;
        Set<Var> variables = value.expr().getVarsMentioned();
        boolean decided = variables.size() == 1
                && rows.hole(variables.iterator().next()).isEmpty()
                && Parts.expressions(List.of(value)).noneMatch(Value::changes);
        operand = decided ? rows.reader(variables.iterator().next()) : null;
    }

    Result at(int row) {
        if (operand == null) {
            return evaluate(row, Batch.UNBOUND);
        }
        if (remembered.length == 0) {
            remembered = new Result[Math.min(REMEMBERED, 4 * HashCommon.nextPowerOfTwo(rows.capacity()))];
        }
        int id = operand.of(rows.batch())[row];
        int place = HashCommon.mix(id) & (remembered.length - 1);
        Result result = remembered[place];
        if (result == null || result.operand != id) {
            result = evaluate(row, id);
            remembered[place] = result;
        }
        return result;
    }

    private Result evaluate(int row, int id) {
        rows.query().checkCancelled();
        return new Result(Arq.value(value, rows.binding(row), rows.query().functions()), id);
    }
}
