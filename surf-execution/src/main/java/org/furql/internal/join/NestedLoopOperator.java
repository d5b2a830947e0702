package org.furql.internal.join;

import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.NestedArguments;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Isolate;
import org.furql.internal.physical.LeftJoin;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.VariableMask;

/**
 * Joins each row with those that a nested pipeline makes of it. As a left join, it hands on a row that has none as it
 * is.
 */
public final class NestedLoopOperator implements Operator {
    private final NestedArguments arguments;
    private final Operator inner;
    private final PairJoiner joiner;
    private final int[] everyRow;
    private final boolean keepsUnmatched;

    /** The input rows before this one have been matched, or handed on without a match. */
    private int settled;

    private NestedLoopOperator(
            Pipeline pipeline, VariableMask mask, boolean fromDegreeOne, boolean keepsUnmatched, Wiring wiring) {
        this.keepsUnmatched = keepsUnmatched;
        OperatorScope scope = wiring.scope();
        arguments = new NestedArguments(scope, wiring.inputs(), pipeline.arguments(), mask, fromDegreeOne);
        joiner = new PairJoiner(wiring, pipeline.results(), fromDegreeOne);
        everyRow = NestedArguments.everyRow(scope);
        // However weak a match is, it keeps the unextended row out, so the right side has a threshold of its own.
        DegreeThreshold threshold =
                keepsUnmatched ? DegreeThreshold.atCut(0) : scope.threshold().nested(arguments::outer);
        inner = scope.nested(threshold, true).compile(pipeline, this::join);
    }

    public static Operator of(Isolate isolate, Wiring wiring) {
        return new NestedLoopOperator(isolate.inner(), isolate.mask(), isolate.fromDegreeOne(), false, wiring);
    }

    public static Operator of(LeftJoin join, Wiring wiring) {
        return new NestedLoopOperator(join.right(), VariableMask.NONE, false, true, wiring);
    }

    @Override
    public boolean push(Batch rows) {
        settled = 0;
        return inner.push(arguments.of(rows, everyRow, rows.size()))
                && addUnmatched(rows.size(), rows)
                && joiner.flush(rows, rows);
    }

    private boolean join(Batch matches) {
        Batch outer = arguments.outer();
        int[] origins = matches.column(Batch.ORIGIN);
        for (int match = 0; match < matches.size(); match++) {
            if (!addUnmatched(origins[match], matches) || !joiner.add(outer, origins[match], matches, match)) {
                return false;
            }
            settled = origins[match] + 1;
        }
        return joiner.complete(outer, matches);
    }

    private boolean addUnmatched(int until, Batch matches) {
        for (; keepsUnmatched && settled < until; settled++) {
            if (!joiner.add(arguments.outer(), settled, matches, PairJoiner.UNMATCHED)) {
                return false;
            }
        }
        return true;
    }
}
