package org.furql.internal.lineage;

import java.util.function.IntUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Score;
import org.furql.internal.quality.QualityMarks;
import org.furql.internal.store.index.TermKind;

/** Binds the columns of QTAWARE to the scores of each row's annotations. */
public final class ScoreOperator implements Operator {
    private final Score score;
    private final Wiring wiring;

    public ScoreOperator(Score score, Wiring wiring) {
        this.score = score;
        this.wiring = wiring;
    }

    @Override
    public boolean push(Batch rows) {
        QueryContext query = wiring.query();
        QualityMarks quality = query.quality().orElseThrow();
        for (Var variable :
                score.columns().stream().filter(wiring.outputs()::contains).toList()) {
            int column = quality.columns().indexOf(variable);
            int[] cells = rows.column(wiring.outputSlot(variable));
            IntUnaryOperator ids = query.idsFor(variable);
            int unmarked = ids.applyAsInt(query.terms().looseNumber(TermKind.DOUBLE, 0));
            for (int row = 0; row < rows.size(); row++) {
                int[] marks = rows.lineage(row).marks();
                cells[row] = marks.length == 0
                        ? unmarked
                        : ids.applyAsInt(query.terms().looseNumber(TermKind.DOUBLE, quality.score(marks, column)));
            }
        }
        return wiring.next().push(rows);
    }
}
