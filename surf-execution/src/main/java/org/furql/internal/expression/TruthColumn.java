package org.furql.internal.expression;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.context.BestMatch;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** An expression whose values are true, false or an error. */
abstract class TruthColumn extends VectorExpression {
    private final int[] ids = {Batch.UNBOUND, Batch.UNBOUND};

    TruthColumn(RowBindings rows) {
        super(rows);
    }

    /** EXISTS outside a filter, which is true above degree 0. */
    static TruthColumn hasMatch(RowBindings bindings, BestMatch best) {
        return new TruthColumn(bindings) {
            @Override
            public void compute() {
                double[] degrees = best.search(rows.batch());
                for (int row = 0; row < rows.size(); row++) {
                    set(row, degrees[row] > 0);
                }
            }
        };
    }

    static TruthColumn isBound(RowBindings bindings, TermColumn operand) {
        return new TruthColumn(bindings) {
            @Override
            public void compute() {
                int[] column = operand.ids(rows.batch());
                for (int row = 0; row < rows.size(); row++) {
                    set(row, column[row] != Batch.UNBOUND);
                }
            }
        };
    }

    static TruthColumn sameTerm(RowBindings bindings, TermColumn left, TermColumn right) {
        return new TruthColumn(bindings) {
            @Override
            public void compute() {
                int[] first = left.ids(rows.batch());
                int[] second = right.ids(rows.batch());
                for (int row = 0; row < rows.size(); row++) {
                    if (first[row] == Batch.UNBOUND || second[row] == Batch.UNBOUND) {
                        set(row, null);
                    } else {
                        set(row, terms.canonical(first[row]) == terms.canonical(second[row]));
                    }
                }
            }
        };
    }

    @Override
    public final @Nullable NodeValue value(int row) {
        return kinds[row] == TermKind.NONE ? null : NodeValue.booleanReturn(kinds[row] == TermKind.TRUE);
    }

    @Override
    public final int id(int row) {
        if (kinds[row] == TermKind.NONE) {
            return Batch.UNBOUND;
        }
        int truth = kinds[row] - TermKind.FALSE;
        ids[truth] = ids[truth] == Batch.UNBOUND ? super.id(row) : ids[truth];
        return ids[truth];
    }
}
