package org.furql.internal.join;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.CountingSort;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.store.scan.GraphRef;

/**
 * Joins rows with those of several nested pipelines, in the order of the input rows. Each branch runs for many rows at
 * once, into a buffer that is then sorted by origin. Where the buffer would overflow, it takes fewer rows at a time,
 * down to one, which needs no buffer.
 */
final class BranchMerger {
    private static final int BUFFERED_BATCHES = 32;

    private final OperatorScope scope;
    private final Set<Var> results;
    private final PairJoiner joiner;
    private final Batch buffer;
    private Batch outer;
    private boolean buffering;
    private int step;

    /** Runs each branch for the input rows in a range, and tells whether more rows are wanted. */
    @FunctionalInterface
    interface Branches {
        boolean run(Batch rows, int first, int until);
    }

    /** The results are the variables that any branch gives. */
    BranchMerger(Wiring wiring, Set<Var> results) {
        this.scope = wiring.scope();
        this.results = results;
        joiner = new PairJoiner(wiring, results, false);
        buffer = scope.newBatch(0);
        outer = buffer;
        step = scope.batchRows();
    }

    /** Makes the operators of one branch. */
    Operator compile(Pipeline branch, GraphRef graph) {
        OperatorScope nested =
                scope.nested(scope.threshold().nested(() -> outer), true).in(graph);
        int[] missing = scope.slots(results.stream()
                .filter(variable -> !branch.results().contains(variable))
                .toList());
        int[] slots = nested.rowSlots(results);
        return nested.compile(branch, matches -> {
            for (int slot : missing) {
                Arrays.fill(matches.column(slot), 0, matches.size(), Batch.UNBOUND);
            }
            if (buffering) {
                buffer.append(matches, 0, matches.size(), slots);
                return !isOverflowing();
            }
            return join(matches, position -> position);
        });
    }

    private boolean isOverflowing() {
        return buffer.size() > BUFFERED_BATCHES * scope.batchRows();
    }

    boolean merge(Batch rows, Branches branches) {
        outer = rows;
        boolean more = true;
        for (int first = 0; more && first < rows.size(); ) {
            int until = Math.min(rows.size(), first + step);
            buffering = until - first > 1;
            buffer.setSize(0);
            more = branches.run(rows, first, until) || buffering;
            if (isOverflowing()) {
                step = Math.max(1, (until - first) / 4);
                continue;
            } else if (buffering) {
                int[] origins = buffer.column(Batch.ORIGIN);
                int[] order = CountingSort.order(origins, CountingSort.starts(origins, buffer.size(), until));
                more = join(buffer, position -> order[position]);
            }
            first = until;
        }
        step = Math.min(scope.batchRows(), 2 * step);
        return more;
    }

    private boolean join(Batch matches, IntUnaryOperator order) {
        int[] origins = matches.column(Batch.ORIGIN);
        for (int position = 0; position < matches.size(); position++) {
            int match = order.applyAsInt(position);
            if (!joiner.add(outer, origins[match], matches, match)) {
                return false;
            }
        }
        return joiner.flush(outer, matches);
    }
}
