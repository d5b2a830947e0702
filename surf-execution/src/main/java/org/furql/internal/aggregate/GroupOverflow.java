package org.furql.internal.aggregate;

import java.util.function.LongSupplier;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.LongIds;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.SpilledRows;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.memory.SpillFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a table of groups within its memory. Once that is full, the rows of any further group go to a file, and are
 * grouped in another pass when the table has been emptied. So groups keep the order in which they first came.
 */
final class GroupOverflow implements Operator {
    private final QueryContext query;
    private final OperatorScope scope;
    private final Groups groups;
    private final LongSupplier bytes;
    private final int[] slots;
    private final Operator table;
    private final int[] kept;
    private @Nullable Spilled spilled;

    private record Spilled(SpillFile file, SpilledRows rows) {}

    /** The slots are those of the rows. The table takes those that there is room for, and its size is in the bytes. */
    GroupOverflow(OperatorScope scope, int[] slots, Groups groups, LongSupplier bytes, Operator table) {
        this.scope = scope;
        this.query = scope.query();
        this.slots = slots;
        this.groups = groups;
        this.bytes = bytes;
        this.table = table;
        kept = new int[scope.batchRows()];
    }

    @Override
    public boolean push(Batch rows) {
        if (spilled == null && groups.size() > 1 && query.shouldSpill(bytes.getAsLong())) {
            SpillFile file = query.shared().spillSpace().newFile();
            spilled = new Spilled(file, new SpilledRows(file, slots));
        }
        if (spilled != null) {
            int[] numbers = groups.find(rows);
            int count = 0;
            for (int row = 0; row < rows.size(); row++) {
                if (numbers[row] == LongIds.NONE) {
                    spilled.rows().write(rows, row);
                } else {
                    kept[count++] = row;
                }
            }
            rows.retain(kept, count, slots);
        }
        return rows.size() == 0 || table.push(rows);
    }

    boolean hasSpilled() {
        return spilled != null;
    }

    /** Puts the rows that have been set aside into the emptied table, and tells whether there was such a file. */
    boolean nextPass() {
        Spilled waiting = spilled;
        spilled = null;
        if (waiting == null) {
            return false;
        }
        waiting.rows().finish();
        Batch rows = scope.newBatch();
        while (waiting.rows().read(rows)) {
            query.checkCancelled();
            push(rows);
        }
        waiting.file().close();
        return true;
    }

    /** Drops the rows that have been set aside. */
    void discard() {
        if (spilled != null) {
            spilled.file().close();
        }
        spilled = null;
    }
}
