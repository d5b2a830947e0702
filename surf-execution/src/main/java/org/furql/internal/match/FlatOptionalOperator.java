package org.furql.internal.match;

import java.util.Set;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.FlatOptional;
import org.furql.internal.route.FlatQuery;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.index.TermKind;

/**
 * Runs {@code B OPTIONAL { A }} as one flat SPARQL query, and gives each row of B the degree of its best match of A.
 */
public final class FlatOptionalOperator implements Operator {
    private final FlatQuery query;
    private final SolutionColumns columnsOfB;
    private final SolutionColumns columnsOfA;
    private final Output output;
    private final Batch matchesOfA;
    private final Operator filtersOfA;
    private final int slot;
    private final Terms terms;

    /** By the position of B's row in the output. */
    private final double[] best;

    public FlatOptionalOperator(FlatOptional optional, Wiring wiring) {
        OperatorScope scope = wiring.scope();
        query = scope.query().sparql().prepareOptional(optional.b(), optional.a(), scope.graph(), this::addMatchOfA);
        columnsOfB = new SolutionColumns(query.row(), scope, wiring.inputs(), wiring.outputs());
        columnsOfA = new SolutionColumns(
                query.row(), scope, Set.of(), optional.filtersOfA().arguments());
        output = wiring.newOutput();
        matchesOfA = scope.newBatch();
        filtersOfA = scope.nested(DegreeThreshold.atCut(0), false).compile(optional.filtersOfA(), this::noteBest);
        slot = wiring.outputSlot(optional.degreeOfA());
        terms = scope.query().terms();
        best = new double[scope.batchRows()];
    }

    @Override
    public boolean push(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
            int parent = row;
            columnsOfB.give(rows, row);
            query.run(degree -> {
                columnsOfB.take(output.rows(), output.extend(rows, parent, degree));
                return output.room() > 0 || flush();
            });
        }
        return flush();
    }

    private boolean addMatchOfA(double degree) {
        int match = matchesOfA.addRow(degree, Lineage.NONE);
        columnsOfA.take(matchesOfA, match);
        matchesOfA.column(Batch.ORIGIN)[match] = output.rows().size();
        if (matchesOfA.size() == matchesOfA.capacity()) {
            gradeMatchesOfA();
        }
        return true;
    }

    private void gradeMatchesOfA() {
        if (matchesOfA.size() > 0) {
            filtersOfA.push(matchesOfA);
        }
        matchesOfA.setSize(0);
    }

    private boolean noteBest(Batch matches) {
        for (int match = 0; match < matches.size(); match++) {
            int row = matches.column(Batch.ORIGIN)[match];
            best[row] = Degrees.or(best[row], matches.degrees()[match]);
        }
        return true;
    }

    private boolean flush() {
        gradeMatchesOfA();
        for (int row = 0; row < output.rows().size(); row++) {
            output.set(row, slot, terms.looseNumber(TermKind.DOUBLE, best[row]));
            best[row] = 0;
        }
        return output.flush();
    }
}
