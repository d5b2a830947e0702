package org.furql.internal.join;

import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.context.Wiring;

/** The probe side of a hash join. */
final class HashProbe {
    private final ColumnReader[] keys;
    private final PairJoiner joiner;
    private final DegreeThreshold threshold;
    private final int[] codes;
    private final int[] firstMatches;

    /** The columns are the variables of the tables. */
    HashProbe(Wiring wiring, Set<Var> columns, List<Var> keyVariables) {
        keys = keyVariables.stream().map(wiring::reader).toArray(ColumnReader[]::new);
        joiner = new PairJoiner(wiring, columns, true);
        threshold = wiring.scope().threshold();
        codes = new int[wiring.scope().batchRows()];
        firstMatches = new int[codes.length];
    }

    /** Joins a range of rows with the table, and tells whether more are wanted. */
    boolean join(Batch rows, int first, int until, JoinHashTable table) {
        int[][] columns = ColumnReader.all(keys, rows);
        table.findFirst(columns, until, codes, firstMatches);
        boolean more = true;
        for (int row = first; more && row < until; row++) {
            more = JoinHashTable.lacksKey(columns, row) ? joinAll(rows, row, table) : joinChain(rows, row, table);
        }
        return more && joiner.flush(rows, table.rows());
    }

    private boolean joinChain(Batch rows, int row, JoinHashTable table) {
        boolean more = true;
        for (int match = firstMatches[row];
                more && match != JoinHashTable.END && isWanted(rows, row);
                match = table.next(match)) {
            more = joiner.add(rows, row, table.rows(), match);
        }
        for (int i = 0; more && i < table.withoutKey().size(); i++) {
            more = joiner.add(rows, row, table.rows(), table.withoutKey().getInt(i));
        }
        return more;
    }

    private boolean joinAll(Batch rows, int row, JoinHashTable table) {
        boolean more = true;
        for (int match = 0; more && match < table.rows().size() && isWanted(rows, row); match++) {
            more = joiner.add(rows, row, table.rows(), match);
        }
        return more;
    }

    private boolean isWanted(Batch rows, int row) {
        return rows.degrees()[row] >= threshold.level(rows, row);
    }
}
