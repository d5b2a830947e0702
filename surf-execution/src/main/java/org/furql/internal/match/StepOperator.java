package org.furql.internal.match;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Expand;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.Relation;
import org.jspecify.annotations.Nullable;

/**
 * One triple pattern on the index that gives each row at most one match: a look-up, or a step along a relation in which
 * each key has one edge. It changes the batch in place, so where all rows match, nothing is copied.
 */
final class StepOperator implements Operator {
    /** To list a member costs about this share of a look-up. */
    private static final int LISTED_PER_LOOK_UP = 8;

    private final Relation relation;
    private final Adjacency edges;
    private final ColumnReader keys;

    /** The other end, where that is bound too. */
    private final @Nullable ColumnReader targets;

    private final int slot;
    private final EdgeWeight weight;
    private final int[] carried;
    private final int[] starts;
    private final int[] ends;
    private final int[] kept;
    private final double[] scratch;
    private final Operator next;

    /** A constant object of crisp triples, such as a class, or else unbound. */
    private final int constant;

    /** A bit for each subject that it has, once look-ups have paid for listing them. */
    private long @Nullable [] members;

    private long lookUpsUntilListing = Long.MAX_VALUE;

    private StepOperator(Triple pattern, Relation relation, boolean forward, EdgeWeight weight, Wiring wiring) {
        this.relation = relation;
        this.weight = weight;
        OperatorScope scope = wiring.scope();
        edges = forward ? relation.forward() : relation.backward();
        Node other = forward ? pattern.getObject() : pattern.getSubject();
        keys = wiring.reader(forward ? pattern.getSubject() : pattern.getObject());
        targets = isBound(other, wiring) ? wiring.reader(other) : null;
        slot = targets == null ? wiring.outputSlot(other) : Wiring.UNREAD;
        carried = scope.rowSlots(
                wiring.outputs().stream().filter(wiring.inputs()::contains).toList());
        starts = new int[scope.batchRows()];
        ends = new int[starts.length];
        kept = new int[starts.length];
        scratch = new double[starts.length];
        next = weight.lowers(edges)
                ? wiring.pruning()
                : rows -> rows.size() == 0 || wiring.next().push(rows);
        constant = other.isVariable() || weight.lowers(edges)
                ? Batch.UNBOUND
                : scope.query().terms().storedId(other);
        int row =
                constant == Batch.UNBOUND ? Adjacency.NONE : relation.backward().row(constant);
        if (row != Adjacency.NONE) {
            lookUpsUntilListing = (long) starts.length
                    + (relation.backward().end(row) - relation.backward().start(row)) / LISTED_PER_LOOK_UP;
        }
    }

    /** Empty where a row may have several matches. */
    static Optional<Operator> of(Expand expand, EdgeWeight weight, Wiring wiring) {
        Triple pattern = expand.edge().triple();
        boolean forward = isBound(pattern.getSubject(), wiring);
        boolean backward = isBound(pattern.getObject(), wiring);
        if (!expand.uniform() || !(forward || backward)) {
            return Optional.empty();
        }
        Relation relation =
                wiring.query().index().orElseThrow().relation(wiring.scope().graph(), pattern.getPredicate());
        boolean single = (forward && backward) || (forward ? relation.forward() : relation.backward()).isFunctional();
        return single ? Optional.of(new StepOperator(pattern, relation, forward, weight, wiring)) : Optional.empty();
    }

    private static boolean isBound(Node end, Wiring wiring) {
        return !end.isVariable() || wiring.inputs().contains(end);
    }

    @Override
    public boolean push(Batch rows) {
        lookUpsUntilListing -= rows.size();
        if (lookUpsUntilListing < 0) {
            members = members == null ? listMembers() : members;
            keepMembers(members, rows);
            return next.push(rows);
        }
        edges.ranges(keys.of(rows), 0, rows.size(), starts, ends);
        if (targets != null) {
            edges.narrow(targets.of(rows), 0, rows.size(), starts, ends);
        }
        int count = 0;
        for (int row = 0, size = rows.size(); row < size; row++) {
            int position = starts[row];
            kept[count] = row;
            starts[count] = position;
            count += ends[row] - position;
        }
        rows.retain(kept, count, carried);
        if (slot != Wiring.UNREAD) {
            edges.gatherTargets(starts, count, rows.column(slot), 0);
        }
        weight.join(rows.degrees(), 0, edges, starts, count, scratch);
        return next.push(rows);
    }

    /** Its last word is empty, and stands for every id beyond. */
    private long[] listMembers() {
        Adjacency subjects = relation.backward();
        int row = subjects.row(constant);
        long[] bits = new long[subjects.target(subjects.end(row) - 1) / Long.SIZE + 2];
        for (int position = subjects.start(row), end = subjects.end(row); position < end; position++) {
            int member = subjects.target(position);
            bits[member >>> 6] |= 1L << member;
        }
        return bits;
    }

    private void keepMembers(long[] bits, Batch rows) {
        int[] ids = keys.of(rows);
        int count = 0;
        for (int row = 0, size = rows.size(); row < size; row++) {
            kept[count] = row;
            count += (int) (bits[Math.min(ids[row] >>> 6, bits.length - 1)] >>> ids[row]) & 1;
        }
        rows.retain(kept, count, carried);
    }
}
