package org.furql.internal.expression;

import java.util.Locale;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** A string in lower or in upper case. Any other value goes to ARQ. */
final class TextCase extends VectorExpression {
    private final VectorExpression operand;
    private final ArqCall general;
    private final boolean upper;
    private final Locale locale;
    private final String[] texts;

    /** ARQ follows the machine's locale, and Cypher none. */
    TextCase(VectorExpression operand, boolean upper, Locale locale, ArqCall general) {
        super(operand.rows);
        this.operand = operand;
        this.upper = upper;
        this.locale = locale;
        this.general = general;
        texts = new String[kinds.length];
    }

    @Override
    public void compute() {
        operand.compute();
        for (int row = 0, size = rows.size(); row < size; row++) {
            if (operand.kinds[row] == TermKind.STRING) {
                kinds[row] = TermKind.STRING;
                measures[row] = Double.NaN;
                texts[row] = operand.text(row);
            } else {
                set(row, general.at(row).value);
            }
        }
    }

    @Override
    String text(int row) {
        if (operand.kinds[row] != TermKind.STRING) {
            return super.text(row);
        }
        return upper ? texts[row].toUpperCase(locale) : texts[row].toLowerCase(locale);
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return operand.kinds[row] == TermKind.STRING ? NodeValue.makeString(text(row)) : general.at(row).value;
    }
}
