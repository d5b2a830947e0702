package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.store.index.TermKind;

/** MIN or MAX, in the order of ORDER BY. An error in any row makes the result one. */
final class ExtremeAccumulator implements GroupedAccumulator {
    private static final int EMPTY = -2;

    private final VectorExpression argument;
    private final int sign;
    private final Terms terms;
    private final IntArrayList best = new IntArrayList();

    ExtremeAccumulator(VectorExpression argument, boolean greatest, Terms terms) {
        this.argument = argument;
        this.sign = greatest ? 1 : -1;
        this.terms = terms;
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        makeRoom(groupCount);
        argument.evaluate(rows);
        for (int row = 0; row < rows.size(); row++) {
            int held = best.getInt(groups[row]);
            boolean loses = held >= 0
                    && TermKind.isNumber(argument.kinds()[row])
                    && TermKind.isNumber(terms.kind(held))
                    && sign * argument.measures()[row] < sign * terms.measure(held);
            if (!loses) {
                offer(groups[row], argument.id(row));
            }
        }
    }

    private void offer(int group, int id) {
        int held = best.getInt(group);
        if (held == EMPTY
                || id == Batch.UNBOUND
                || (held != Batch.UNBOUND && held != id && sign * compare(id, held) > 0)) {
            best.set(group, id);
        }
    }

    private int compare(int first, int second) {
        boolean differ = TermKind.isNumber(terms.kind(first))
                && TermKind.isNumber(terms.kind(second))
                && terms.measure(first) != terms.measure(second);
        return differ
                ? Double.compare(terms.measure(first), terms.measure(second))
                : Integer.signum(Modifiers.Collation.SPARQL.compare(terms.value(first), terms.value(second)));
    }

    @Override
    public void merge(int group, GroupedAccumulator other, int otherGroup) {
        makeRoom(group + 1);
        offer(group, ((ExtremeAccumulator) other).best.getInt(otherGroup));
    }

    private void makeRoom(int groups) {
        while (best.size() < groups) {
            best.add(EMPTY);
        }
    }

    @Override
    public int result(int group) {
        return group < best.size() ? best.getInt(group) : Batch.UNBOUND;
    }

    @Override
    public void clear() {
        best.clear();
    }
}
