package org.furql.internal.expression;

import java.util.stream.Stream;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;

/** Compares two values by their doubles, ids or texts where those suffice, and else asks ARQ. */
final class Comparison extends TruthColumn {
    private final VectorExpression left;
    private final VectorExpression right;
    private final ArqCall general;
    private final boolean ifLess;
    private final boolean ifSame;
    private final boolean ifGreater;

    /** The kind of the result where the left side is greater, less, and the same. */
    private final byte[] outcomes;

    private final boolean byIds;
    private final boolean cypher;

    /** The operator is one of SPARQL's six. Cypher has its own rules for numbers with many digits. */
    Comparison(String operator, VectorExpression left, VectorExpression right, ArqCall general, boolean cypher) {
        super(left.rows);
        this.left = left;
        this.right = right;
        this.general = general;
        this.cypher = cypher;
        ifLess = operator.startsWith("<") || operator.equals("!=");
        ifGreater = operator.startsWith(">") || operator.equals("!=");
        ifSame = operator.endsWith("=") && !operator.equals("!=");
        outcomes = new byte[] {kindOf(ifGreater), kindOf(ifLess), kindOf(ifSame)};
        byIds = Stream.of(left, right).allMatch(side -> side instanceof TermColumn || side instanceof Constant);
    }

    @Override
    public void compute() {
        boolean equality = ifLess == ifGreater;
        if (equality
                && left instanceof TermColumn first
                && right instanceof TermColumn second
                && compareResources(first, second)) {
            return;
        }
        left.compute();
        right.compute();
        for (int row = 0, size = rows.size(); row < size; row++) {
            byte first = left.kinds[row];
            byte second = right.kinds[row];
            double a = left.measures[row];
            double b = right.measures[row];
            boolean exact = Math.min(first, second) >= TermKind.DOUBLE;
            if (exact || (!cypher && TermKind.isNumber(first) && TermKind.isNumber(second) && a != b)) {
                // The sign of the difference chooses the outcome, without a branch to mispredict.
                long difference = Double.doubleToRawLongBits(a - b);
                kinds[row] = outcomes[a == b ? 2 : (int) (difference >>> 63)];
                measures[row] = Double.NaN;
            } else if (equality && first == second && first == TermKind.RESOURCE && byIds) {
                set(row, (left.id(row) == right.id(row)) == ifSame);
            } else if (equality && first == second && first == TermKind.STRING) {
                set(row, (byIds ? left.id(row) == right.id(row) : left.text(row).equals(right.text(row))) == ifSame);
            } else {
                set(row, general.at(row).value);
            }
        }
    }

    /**
     * A resource equals itself and nothing else. It tells whether the left side is one in every row, and the right is
     * bound.
     */
    private boolean compareResources(TermColumn first, TermColumn second) {
        int[] ids = first.ids(rows.batch());
        int[] others = second.ids(rows.batch());
        for (int row = 0, size = rows.size(); row < size; row++) {
            if (others[row] == Batch.UNBOUND
                    || ((row == 0 || ids[row] != ids[row - 1]) && terms.kind(ids[row]) != TermKind.RESOURCE)) {
                return false;
            }
            set(row, (ids[row] == others[row]) == ifSame);
        }
        return true;
    }
}
