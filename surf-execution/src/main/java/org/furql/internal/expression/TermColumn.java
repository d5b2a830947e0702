package org.furql.internal.expression;

import java.util.function.Function;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** An expression whose values have ids already: a variable, a constant or a property. */
final class TermColumn extends VectorExpression {
    private final Function<Batch, int[]> source;
    private int[] ids = {};

    TermColumn(RowBindings rows, Function<Batch, int[]> source) {
        super(rows);
        this.source = source;
    }

    /** Only reads the ids, for a caller that needs neither kinds nor measures. */
    int[] ids(Batch batch) {
        ids = source.apply(batch);
        return ids;
    }

    @Override
    public void compute() {
        int[] column = ids(rows.batch());
        for (int row = 0, size = rows.size(); row < size; row++) {
            byte kind = terms.kind(column[row]);
            kinds[row] = kind;
            measures[row] =
                    kind == TermKind.RESOURCE || kind == TermKind.STRING ? Double.NaN : terms.measure(column[row]);
        }
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return terms.value(ids[row]);
    }

    @Override
    public int id(int row) {
        return ids[row];
    }

    @Override
    String text(int row) {
        return terms.term(ids[row]).getLiteralLexicalForm();
    }
}
