package org.furql.internal.join;

import java.util.List;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.BestMatch;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.AntiJoin;
import org.furql.internal.physical.SemiJoin;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Logic;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/** Lowers each row to the degree of its best match, or for MINUS to 1 less that. */
public final class BestMatchOperator implements Operator {
    private final BestMatch best;
    private final boolean negated;
    private final boolean traced;
    private final Logic logic;
    private final RowTest mayMatch;
    private final int[] chosen;
    private final Operator next;

    private interface RowTest {
        boolean test(Batch rows, int row);
    }

    private BestMatchOperator(BestMatch best, boolean negated, RowTest mayMatch, Wiring wiring) {
        this.best = best;
        this.negated = negated;
        this.mayMatch = mayMatch;
        traced = wiring.query().captions().isPresent();
        logic = wiring.query().logic();
        chosen = new int[wiring.scope().batchRows()];
        next = wiring.pruning();
    }

    public static Operator of(SemiJoin join, Wiring wiring) {
        BestMatch best = new BestMatch(join.right(), wiring.scope(), wiring.inputs());
        if (wiring.query().captions().isPresent()) {
            return new BestMatchOperator(best, false, (rows, row) -> true, wiring);
        }
        Operator next = wiring.pruning();
        return rows -> {
            wiring.query().logic().and(rows.degrees(), 0, best.search(rows), rows.size());
            return next.push(rows);
        };
    }

    /** A match counts only if it shares a variable with the row, and agrees with what is hidden from it. */
    public static Operator of(AntiJoin join, Wiring wiring) {
        OperatorScope scope = wiring.scope();
        int[] passed = scope.slots(
                join.passed().stream().filter(wiring.inputs()::contains).toList());
        int[] hidden = scope.slots(join.right().pipeline().results().stream()
                .filter(wiring.inputs()::contains)
                .toList());
        BestMatch best =
                new BestMatch(join.right(), scope, wiring.inputs(), join.mask(), (outer, row, matches, match) -> {
                    boolean shares = bindsAny(passed, outer, row);
                    for (int slot : hidden) {
                        int own = outer.column(slot)[row];
                        int other = matches.column(slot)[match];
                        if (own != Batch.UNBOUND && other != Batch.UNBOUND && own != other) {
                            return false;
                        }
                        shares |= own != Batch.UNBOUND && other != Batch.UNBOUND;
                    }
                    return shares;
                });
        return new BestMatchOperator(
                best, true, (rows, row) -> bindsAny(passed, rows, row) || bindsAny(hidden, rows, row), wiring);
    }

    private static boolean bindsAny(int[] slots, Batch rows, int row) {
        for (int slot : slots) {
            if (rows.column(slot)[row] != Batch.UNBOUND) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean push(Batch rows) {
        int count = 0;
        for (int row = 0; row < rows.size(); row++) {
            chosen[count] = row;
            count += mayMatch.test(rows, row) ? 1 : 0;
        }
        double[] found = best.search(rows, chosen, count);
        for (int i = 0; i < count; i++) {
            int row = chosen[i];
            rows.degrees()[row] = logic.and(rows.degrees()[row], negated ? Degrees.not(found[row]) : found[row]);
            if (traced && found[row] > 0) {
                Evidence match = best.evidence(row);
                rows.setLineage(row, rows.lineage(row).with(negated ? excluded(match, found[row]) : match::parts));
            }
        }
        return next.push(rows);
    }

    /** What MINUS has taken from a row. */
    private static Part.Source excluded(Evidence match, double degree) {
        return () -> List.of(Part.of(
                Part.Kind.NOT,
                "minus",
                Degrees.not(degree),
                List.of(Part.of(Part.Kind.ALL, "the best match", degree, match.parts()))));
    }
}
