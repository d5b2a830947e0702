package org.furql.internal.expression;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Wiring;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.physical.HashValue;
import org.furql.internal.route.CypherView;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.value.Values;

/** Gives each row the {@link EqualityHash} of a value. A row whose value is an error is dropped. */
public final class HashValueOperator implements Operator {
    private final VectorExpression value;
    private final Optional<CypherView> cypher;
    private final int slot;
    private final Operator next;

    public HashValueOperator(HashValue hash, Wiring wiring) {
        value = new ExpressionCompiler(wiring.scope(), wiring.inputs(), List.of()).expression(hash.value());
        cypher = Optional.of(wiring.query().view()).filter(view -> hash.cypher());
        slot = wiring.scope().slot(hash.hash());
        next = wiring.pruning();
    }

    @Override
    public boolean push(Batch rows) {
        int[] hashes = rows.column(slot);
        try {
            value.evaluate(rows);
        } catch (CypherError mayNeverBeReached) {
            // The filter after the join tells it, for a row that gets so far.
            Arrays.fill(hashes, 0, rows.size(), EqualityHash.ANY);
            return next.push(rows);
        }
        for (int row = 0; row < rows.size(); row++) {
            byte kind = value.kinds[row];
            if (kind == TermKind.NONE) {
                rows.degrees()[row] = 0;
            } else if (TermKind.isNumber(kind)) {
                hashes[row] = EqualityHash.of(value.measures[row]);
            } else if (kind == TermKind.STRING) {
                hashes[row] = EqualityHash.of(value.text(row));
            } else {
                NodeValue other = requireNonNull(value.value(row));
                hashes[row] = cypher.isPresent()
                        ? EqualityHash.ofCyphers(
                                cypher.get().valueOf(other),
                                own -> Values.key(own).hashCode())
                        : EqualityHash.of(other);
            }
        }
        return next.push(rows);
    }
}
