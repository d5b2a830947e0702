package org.furql.internal.expression;

import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.value.Trigrams;
import org.jspecify.annotations.Nullable;

/** {@code fz:similarity} of plain strings. A text that stays the same from row to row is split only once. */
final class TrigramSimilarity extends VectorExpression {
    private final VectorExpression first;
    private final VectorExpression second;
    private final ArqCall general;
    private Trigrams steady = new Trigrams("");
    private String latestFirst = "";

    TrigramSimilarity(VectorExpression first, VectorExpression second, ArqCall general) {
        super(first.rows);
        this.first = first;
        this.second = second;
        this.general = general;
    }

    private double similarity(String one, String other) {
        if (other.equals(steady.text())) {
            return steady.similarity(one);
        } else if (!one.equals(steady.text())) {
            steady = new Trigrams(one.equals(latestFirst) ? one : other);
            latestFirst = one;
        }
        return steady.similarity(one.equals(steady.text()) ? other : one);
    }

    @Override
    public void compute() {
        first.compute();
        second.compute();
        int size = rows.size();
        // Fetching all texts first lets their reads from memory overlap.
        String[] ones = texts(first, size);
        String[] others = texts(second, size);
        for (int row = 0; row < size; row++) {
            if (first.kinds[row] == TermKind.STRING && second.kinds[row] == TermKind.STRING) {
                kinds[row] = TermKind.DOUBLE;
                measures[row] = similarity(ones[row], others[row]);
            } else {
                set(row, general.at(row).value);
            }
        }
    }

    private static String[] texts(VectorExpression side, int size) {
        String[] texts = new String[size];
        for (int row = 0; row < size; row++) {
            String text = side.kinds[row] == TermKind.STRING ? side.text(row) : "";
            texts[row] = text.isEmpty() ? "" : text;
        }
        return texts;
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
