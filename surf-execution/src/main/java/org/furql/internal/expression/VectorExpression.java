package org.furql.internal.expression;

import static java.util.Objects.requireNonNull;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** An expression that is computed for all the rows of a batch at once. Its results stand until the next batch. */
public abstract class VectorExpression {
    /** By row, see {@link TermKind}. An error has none. */
    final byte[] kinds;

    /** By row, see {@link TermKind#measure}. */
    final double[] measures;

    final RowBindings rows;
    final Terms terms;

    VectorExpression(RowBindings rows) {
        this.rows = rows;
        terms = rows.query().terms();
        kinds = new byte[rows.capacity()];
        measures = new double[rows.capacity()];
    }

    public final void evaluate(Batch batch) {
        rows.moveTo(batch);
        compute();
    }

    /** Fills the kinds and the measures, for the batch that its bindings stand on. */
    public abstract void compute();

    /** A row's value, or null for an error. */
    public abstract @Nullable NodeValue value(int row);

    /** A row's value if it is a number, and else NaN. Unlike its measure, that is never a year. */
    public final double number(int row) {
        if (kinds[row] != TermKind.OTHER) {
            return measures[row];
        }
        NodeValue other = value(row);
        return other != null && other.isNumber() ? other.getDouble() : Double.NaN;
    }

    /** The id of a row's value, which may be loose. */
    public int id(int row) {
        NodeValue value = value(row);
        return value == null ? Batch.UNBOUND : terms.id(value.asNode());
    }

    /** Of a row whose value is a {@link TermKind#STRING}. */
    String text(int row) {
        return requireNonNull(value(row)).getString();
    }

    public final byte[] kinds() {
        return kinds;
    }

    public final double[] measures() {
        return measures;
    }

    final void set(int row, @Nullable NodeValue value) {
        kinds[row] = value == null ? TermKind.NONE : TermKind.of(value);
        measures[row] = value == null ? Double.NaN : TermKind.measure(value);
    }

    final void set(int row, boolean truth) {
        kinds[row] = kindOf(truth);
        measures[row] = Double.NaN;
    }

    static byte kindOf(boolean truth) {
        return truth ? TermKind.TRUE : TermKind.FALSE;
    }
}
