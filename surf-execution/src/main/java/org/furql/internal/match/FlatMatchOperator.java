package org.furql.internal.match;

import java.util.Optional;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.FlatMatch;
import org.furql.internal.route.FlatQuery;
import org.furql.internal.score.Logic;

/** Runs a match as a flat SPARQL query for each row. */
public final class FlatMatchOperator implements Operator {
    private final FlatQuery query;
    private final SolutionColumns columns;
    private final DegreeThreshold threshold;
    private final Logic logic;
    private final Output output;
    private boolean wanted;

    public FlatMatchOperator(FlatMatch match, Wiring wiring) {
        query = wiring.query().sparql().prepare(match.match(), wiring.scope().graph(), match.given(), Optional.empty());
        columns = new SolutionColumns(query.row(), wiring.scope(), wiring.inputs(), wiring.outputs());
        threshold = wiring.scope().threshold();
        logic = wiring.query().logic();
        output = wiring.newOutput();
    }

    @Override
    public boolean push(Batch rows) {
        wanted = true;
        for (int row = 0; wanted && row < rows.size(); row++) {
            if (rows.degrees()[row] >= threshold.level(rows, row)) {
                match(rows, row);
            }
        }
        return wanted && output.flush();
    }

    private void match(Batch rows, int row) {
        double degree = rows.degrees()[row];
        columns.give(rows, row);
        output.restartPace();
        query.run(matched -> {
            columns.take(output.rows(), output.extend(rows, row, logic.and(degree, matched)));
            wanted = output.flushAtPace();
            return wanted && degree >= threshold.level(rows, row);
        });
    }
}
