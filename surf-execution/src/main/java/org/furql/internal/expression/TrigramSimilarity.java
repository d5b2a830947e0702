package org.furql.internal.expression;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.value.Similarity;
import org.jspecify.annotations.Nullable;

/** {@code fz:similarity} of plain strings. A text that stays the same from row to row is split only once. */
final class TrigramSimilarity extends VectorExpression {
    private final Side first;
    private final Side second;
    private final ArqCall general;

    private static final class Side {
        final VectorExpression texts;
        private String latest = "";
        private long[] trigrams = {};

        Side(VectorExpression texts) {
            this.texts = texts;
        }

        long[] trigrams(int row) {
            String text = texts.text(row);
            if (!text.equals(latest)) {
                latest = text;
                trigrams = Similarity.trigrams(text);
            }
            return trigrams;
        }
    }

    TrigramSimilarity(VectorExpression first, VectorExpression second, ArqCall general) {
        super(first.rows);
        this.first = new Side(first);
        this.second = new Side(second);
        this.general = general;
    }

    @Override
    public void compute() {
        first.texts.compute();
        second.texts.compute();
        for (int row = 0, size = rows.size(); row < size; row++) {
            if (first.texts.kinds[row] == TermKind.STRING && second.texts.kinds[row] == TermKind.STRING) {
                kinds[row] = TermKind.DOUBLE;
                measures[row] = Similarity.ofTrigrams(first.trigrams(row), second.trigrams(row));
            } else {
                set(row, general.at(row).value);
            }
        }
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return kinds[row] == TermKind.NONE ? null : NodeValue.makeDouble(measures[row]);
    }

    @Override
    public int id(int row) {
        return kinds[row] == TermKind.NONE ? Batch.UNBOUND : terms.looseNumber(TermKind.DOUBLE, measures[row]);
    }
}
