package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntSupplier;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.parallel.ParallelOperator;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Parallel;

/**
 * Has each thread of a parallel input group its own rows, and merges their groups in the order in which one thread
 * would have met them.
 */
final class PartialAggregation {
    private final GroupingSpec grouping;
    private final Parallel input;
    private final List<Partial> partials = new CopyOnWriteArrayList<>();

    /** One thread's groups, each with the morsel in which it first came. */
    private record Partial(Thread thread, GroupTable table, IntArrayList morsels) {}

    /** The estimate was wrong, and the tables would have to spill. */
    private static final class TooManyGroups extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    PartialAggregation(GroupingSpec grouping, Parallel input) {
        this.grouping = grouping;
        this.input = input;
    }

    /** Fills the table, unless the groups turn out too many. It tells whether it has. */
    boolean fill(GroupTable merged, OperatorScope scope, Batch arguments) {
        try {
            new ParallelOperator(input, scope, (thread, morsel, inOrder) -> sink(thread, morsel), rows -> true)
                    .push(arguments);
            int[] taken = new int[partials.size()];
            for (int next = earliest(taken); next >= 0; next = earliest(taken)) {
                merged.merge(partials.get(next).table(), taken[next]++);
            }
            return true;
        } catch (TooManyGroups tooMany) {
            return false;
        } finally {
            // The other threads have given their memory back by now.
            partials.stream()
                    .filter(partial -> partial.thread().equals(Thread.currentThread()))
                    .forEach(partial -> partial.table().clear());
        }
    }

    private Operator sink(OperatorScope thread, IntSupplier morsel) {
        Partial partial = new Partial(
                Thread.currentThread(),
                new GroupTable(grouping, thread, input.body().results()),
                new IntArrayList());
        partials.add(partial);
        return rows -> {
            partial.table().push(rows);
            while (partial.morsels().size() < partial.table().groups().size()) {
                partial.morsels().add(morsel.getAsInt());
            }
            if (thread.query().shouldSpill(partial.table().bytes() * partials.size())) {
                throw new TooManyGroups();
            }
            return true;
        };
    }

    /** The thread whose next group came first, or -1 if none has any left. */
    private int earliest(int[] taken) {
        int best = -1;
        for (int thread = 0; thread < taken.length; thread++) {
            IntArrayList morsels = partials.get(thread).morsels();
            if (taken[thread] < morsels.size()
                    && (best < 0
                            || morsels.getInt(taken[thread])
                                    < partials.get(best).morsels().getInt(taken[best]))) {
                best = thread;
            }
        }
        return best;
    }
}
