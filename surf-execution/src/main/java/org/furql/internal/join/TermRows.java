package org.furql.internal.join;

import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.physical.Constants;
import org.jspecify.annotations.Nullable;

/** Makes rows of degree 1 of terms that come from outside the data: those of VALUES, or of a SERVICE. */
public final class TermRows {
    private final QueryContext query;
    private final Wiring wiring;
    private final Output output;

    TermRows(Wiring wiring) {
        this.query = wiring.query();
        this.wiring = wiring;
        output = wiring.newOutput();
    }

    public static Operator of(Constants constants, Wiring wiring) {
        return unit -> {
            TermRows rows = new TermRows(wiring);
            return constants.table().rows().stream().allMatch(row -> rows.add(row::get)) && rows.flush();
        };
    }

    boolean add(Function<Var, @Nullable Node> values) {
        int row = output.rows().addRow(1, Lineage.NONE);
        for (Var variable : wiring.outputs()) {
            Node value = values.apply(variable);
            output.set(row, wiring.outputSlot(variable), value == null ? Batch.UNBOUND : query.idFor(variable, value));
        }
        return output.flushIfFull();
    }

    boolean flush() {
        return output.flush();
    }
}
