package org.furql.internal.match;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Intersect;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.SortedRanges;
import org.furql.internal.store.index.Relation;
import org.jspecify.annotations.Nullable;

/**
 * Binds a variable to the nodes that several sorted lists have in common. It intersects the two shortest and gallops
 * through the others, so a row costs about the length of its shortest list, however long a hub's is (Ngo, Ré and
 * Rudra's generic join).
 */
final class IntersectOperator implements Operator {
    private final Side[] sides;
    private final int slot;
    private final DegreeThreshold threshold;
    private final Output output;
    private final int[] parents;
    private final double[] scratch;

    /** One pattern's lists, with their ranges by input row. */
    private record Side(
            Adjacency edges,
            ColumnReader keys,
            EdgeWeight weight,
            int[] starts,
            int[] ends,
            SortedRanges.Range range) {}

    IntersectOperator(Intersect intersect, List<EdgeWeight> weights, Wiring wiring) {
        OperatorScope scope = wiring.scope();
        int capacity = scope.batchRows();
        sides = new Side[weights.size()];
        for (int i = 0; i < sides.length; i++) {
            Triple pattern = intersect.edges().get(i).triple();
            Relation relation = scope.query().index().orElseThrow().relation(scope.graph(), pattern.getPredicate());
            boolean forward = pattern.getObject().equals(intersect.variable());
            Adjacency edges = forward ? relation.forward() : relation.backward();
            sides[i] = new Side(
                    edges,
                    wiring.reader(forward ? pattern.getSubject() : pattern.getObject()),
                    weights.get(i),
                    new int[capacity],
                    new int[capacity],
                    edges.newRange(capacity));
        }
        slot = wiring.outputSlot(intersect.variable());
        threshold = scope.threshold();
        output = wiring.newOutput();
        parents = new int[capacity];
        scratch = new double[capacity];
    }

    @Override
    public boolean push(Batch rows) {
        for (Side side : sides) {
            side.edges.ranges(side.keys.of(rows), 0, rows.size(), side.starts, side.ends);
        }
        int count = 0;
        for (int row = 0; row < rows.size(); row++) {
            for (Side side : sides) {
                side.range.set(side.starts[row], side.ends[row]);
            }
            Side first = sides.length == 2 ? sides[0] : shortestBut(null);
            Side second = sides.length == 2 ? sides[1] : shortestBut(first);
            while (first.range.length() > 0
                    && second.range.length() > 0
                    && rows.degrees()[row] >= threshold.level(rows, row)) {
                int found = SortedRanges.intersect(first.range, second.range, count, parents.length);
                found = sides.length == 2 ? found : keepThoseInAll(first, second, count, found);
                Arrays.fill(parents, count, found, row);
                count = found;
                if (count == parents.length) {
                    if (!emit(rows, count)) {
                        return false;
                    }
                    count = 0;
                }
            }
        }
        return emit(rows, count);
    }

    private Side shortestBut(@Nullable Side taken) {
        Side shortest = null;
        for (Side side : sides) {
            if ((taken == null || side.range != taken.range)
                    && (shortest == null || side.range.length() < shortest.range.length())) {
                shortest = side;
            }
        }
        return requireNonNull(shortest);
    }

    /** Of what two sides have found from a place on, keeps what the others have too, and gives the new count. */
    private int keepThoseInAll(Side first, Side second, int from, int until) {
        int kept = from;
        for (int i = from; i < until; i++) {
            int node = first.edges.target(first.range.found()[i]);
            boolean inAll = true;
            for (Side side : sides) {
                boolean known = side.range == first.range || side.range == second.range;
                side.range.found()[kept] = known ? side.range.found()[i] : side.range.seek(node);
                inAll &= side.range.found()[kept] >= 0;
            }
            kept += inAll ? 1 : 0;
        }
        return kept;
    }

    private boolean emit(Batch rows, int count) {
        output.extend(rows, parents, count);
        if (slot != Wiring.UNREAD) {
            sides[0].edges.gatherTargets(
                    sides[0].range.found(), count, output.rows().column(slot), 0);
        }
        for (Side side : sides) {
            side.weight.join(output.rows().degrees(), 0, side.edges, side.range.found(), count, scratch);
        }
        return output.flush();
    }
}
