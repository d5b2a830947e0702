package org.furql.internal.match;

import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Expand;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.index.Relation;

/**
 * One triple pattern on the index, whose predicate is bound. It looks up, walks or scans, according to which ends a row
 * binds. It first lists the positions of many edges and then reads them, so that the cache misses overlap.
 */
final class ExpandOperator implements Operator {
    /** Where one good match can settle a row, a longer list is handed on in growing pieces. */
    private static final int FIRST_PIECE = 32;

    private static final int AT_ONCE = 8;

    private final ColumnReader subjects;
    private final ColumnReader predicates;
    private final ColumnReader objects;
    private final int subjectSlot;
    private final int objectSlot;
    private final boolean loop;
    private final boolean uniform;
    private final RelationLookup relations;
    private final EdgeWeight weight;
    private final DegreeThreshold threshold;
    private final Output output;

    /** By input row, the range of its edges. */
    private final int[] starts;

    private final int[] ends;

    /** By new row, its input row and its edge. */
    private final int[] parents;

    private final int[] positions;
    private final double[] scratch;

    ExpandOperator(Expand expand, EdgeWeight weight, Wiring wiring) {
        Triple pattern = expand.edge().triple();
        uniform = expand.uniform();
        this.weight = weight;
        subjects = wiring.reader(pattern.getSubject());
        predicates = wiring.reader(pattern.getPredicate());
        objects = wiring.reader(pattern.getObject());
        subjectSlot = wiring.outputSlot(pattern.getSubject());
        objectSlot = wiring.outputSlot(pattern.getObject());
        loop = pattern.getSubject().equals(pattern.getObject());
        relations = new RelationLookup(wiring.scope(), pattern.getPredicate());
        threshold = wiring.scope().threshold();
        output = wiring.newOutput(loop || weight.mayComeToZero());
        int capacity = wiring.scope().batchRows();
        starts = new int[capacity];
        ends = new int[capacity];
        parents = new int[capacity + AT_ONCE];
        positions = new int[capacity + AT_ONCE];
        scratch = new double[capacity];
    }

    @Override
    public boolean push(Batch rows) {
        int[] from = subjects.of(rows);
        int[] via = predicates.of(rows);
        int[] to = objects.of(rows);
        boolean more = true;
        for (int first = 0, until; more && first < rows.size(); first = until) {
            until = uniform ? rows.size() : endOfRun(from, via, to, first, rows.size());
            Relation relation = relations.of(via[first]);
            if (from[first] != Batch.UNBOUND) {
                relation.forward().ranges(from, first, until, starts, ends);
                if (to[first] != Batch.UNBOUND) {
                    relation.forward().narrow(to, first, until, starts, ends);
                }
                more = walk(
                        relation.forward(),
                        to[first] == Batch.UNBOUND ? objectSlot : Wiring.UNREAD,
                        rows,
                        first,
                        until);
            } else if (to[first] != Batch.UNBOUND) {
                relation.backward().ranges(to, first, until, starts, ends);
                more = walk(relation.backward(), subjectSlot, rows, first, until);
            } else {
                for (int row = first; more && row < until; row++) {
                    more = scan(relation.forward(), rows, row);
                }
            }
        }
        return more && output.flush();
    }

    /** The rows up to there bind the same ends, and have the same predicate. */
    private static int endOfRun(int[] from, int[] via, int[] to, int first, int size) {
        int until = first + 1;
        while (until < size
                && ((from[until] ^ from[first]) | (to[until] ^ to[first])) >= 0
                && via[until] == via[first]) {
            until++;
        }
        return until;
    }

    private boolean walk(Adjacency edges, int slot, Batch rows, int first, int until) {

        double[] degrees = rows.degrees();
        boolean perRow = threshold.isPerRow();
        int longest = perRow ? FIRST_PIECE : Integer.MAX_VALUE;
        double level = threshold.level();
        int room = output.room();
        int count = 0;
        for (int row = first; row < until; row++) {
            int position = starts[row];
            int length = ends[row] - position;
            if (length == 0 || degrees[row] < (perRow ? threshold.level(rows, row) : level)) {
                continue;
            }
            if (length > Math.min(room - count, longest)) {
                emit(edges, slot, rows, count);
                if (!walkInPieces(edges, slot, rows, row)) {
                    return false;
                }
                room = output.room();
                count = 0;
                continue;
            }
            listAt(count, row, position, length);
            count += length;
        }
        emit(edges, slot, rows, count);
        return true;
    }

    private boolean walkInPieces(Adjacency edges, int slot, Batch rows, int row) {
        int piece = firstPiece();
        for (int position = starts[row]; position < ends[row] && isWanted(rows, row); piece = nextPiece(piece)) {
            int count = list(row, position, Math.min(ends[row] - position, piece));
            emit(edges, slot, rows, count);
            position += count;
            if (position < ends[row] && !output.flush()) {
                return false;
            }
        }
        return true;
    }

    private boolean scan(Adjacency edges, Batch rows, int row) {
        int piece = firstPiece();
        int source = 0;
        for (int position = 0; position < edges.size() && isWanted(rows, row); piece = nextPiece(piece)) {
            int count = list(row, position, Math.min(edges.size() - position, piece));
            int at = emit(edges, objectSlot, rows, count);
            if (loop || subjectSlot != Wiring.UNREAD) {
                source = addSubjects(edges, source, position, count, at);
            }
            position += count;
            if (position < edges.size() && !output.flush()) {
                return false;
            }
        }
        return true;
    }

    /**
     * Writes the keys of a range of edges, which starts in the given row of theirs, and gives the row in which it ends.
     */
    private int addSubjects(Adjacency edges, int firstSource, int position, int count, int at) {
        int[] keys = loop ? parents : output.rows().column(subjectSlot);
        int offset = loop ? 0 : at;
        int source = firstSource;
        for (int done = 0; done < count; ) {
            int until = Math.min(count, edges.end(source) - position);
            for (int key = edges.key(source); done < until; done++) {
                keys[offset + done] = key;
            }
            source += done < count ? 1 : 0;
        }
        for (int i = 0; loop && i < count; i++) {
            output.rows().degrees()[at + i] *= keys[i] == edges.target(position + i) ? 1 : 0;
        }
        return source;
    }

    private int firstPiece() {
        return threshold.isPerRow() ? FIRST_PIECE : starts.length;
    }

    private int nextPiece(int piece) {
        return Math.min(2 * piece, starts.length);
    }

    private boolean isWanted(Batch rows, int row) {
        return rows.degrees()[row] >= threshold.level(rows, row);
    }

    /** Lists as many of one row's edges as the output has room for, and gives their number. */
    private int list(int row, int position, int length) {
        int count = Math.min(length, output.room());
        listAt(0, row, position, count);
        return count;
    }

    /** Most lists are short. To write a few entries too many is quicker than to mispredict where a loop ends. */
    private void listAt(int at, int row, int position, int length) {
        int done = 0;
        do {
            for (int i = 0; i < AT_ONCE; i++) {
                parents[at + done + i] = row;
                positions[at + done + i] = position + done + i;
            }
            done += AT_ONCE;
        } while (done < length);
    }

    /** Makes rows of the listed edges, and gives the position of the first. */
    private int emit(Adjacency edges, int slot, Batch rows, int count) {
        int at = output.extend(rows, parents, count);
        if (slot != Wiring.UNREAD) {
            edges.gatherTargets(positions, count, output.rows().column(slot), at);
        }
        weight.join(output.rows().degrees(), at, edges, positions, count, scratch);
        return at;
    }
}
