package org.furql.internal.match;

import java.util.Optional;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.PathStarts;

/** Binds the subject of a path to each node that it may start from. */
public final class PathStartsOperator implements Operator {
    private final DirectedSearch search;
    private final Output output;
    private final DegreeThreshold threshold;
    private final int slot;
    private boolean wanted;

    public PathStartsOperator(PathStarts starts, Wiring wiring) {
        search = new DirectedSearch(starts.path(), starts.lookups(), Optional.empty(), false, wiring.scope());
        output = wiring.newOutput();
        threshold = wiring.scope().threshold();
        slot = wiring.outputSlot(starts.path().subject());
    }

    @Override
    public boolean push(Batch rows) {
        wanted = true;
        for (int row = 0; wanted && row < rows.size(); row++) {
            int parent = row;
            double degree = rows.degrees()[row];
            output.restartPace();
            search.forEachStart(start -> {
                output.set(output.extend(rows, parent, degree), slot, start);
                wanted = output.flushAtPace();
                return wanted && degree >= threshold.level(rows, parent);
            });
        }
        return wanted && output.flush();
    }
}
