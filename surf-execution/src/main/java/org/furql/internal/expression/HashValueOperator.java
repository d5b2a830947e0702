package org.furql.internal.expression;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Wiring;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.physical.HashValue;
import org.furql.internal.plan.Membership;
import org.furql.internal.route.CypherView;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.value.Values;

/**
 * Gives each row a hash code that values share wherever {@code =} may hold of them. A row whose value is an error is
 * dropped.
 */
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
            Arrays.fill(hashes, 0, rows.size(), Batch.UNBOUND);
            return next.push(rows);
        }
        for (int row = 0; row < rows.size(); row++) {
            byte kind = value.kinds[row];
            if (kind == TermKind.NONE) {
                rows.degrees()[row] = 0;
            } else if (TermKind.isNumber(kind)) {
                hashes[row] = hash(value.measures[row]);
            } else if (kind == TermKind.STRING) {
                hashes[row] = cell(value.text(row).hashCode());
            } else {
                NodeValue other = requireNonNull(value.value(row));
                hashes[row] = cypher.isPresent() ? hashOfCyphers(cypher.get().valueOf(other)) : hash(other);
            }
        }
        return next.push(rows);
    }

    private static int hashOfCyphers(Object value) {
        return value instanceof Number number
                ? hash(number.doubleValue())
                : cell((value instanceof String ? value : Values.key(value)).hashCode());
    }

    /** A float equals each decimal that rounds to it, so it has no hash, and meets every row. */
    private static int hash(NodeValue value) {
        if (value.isNumber()) {
            return Double.isNaN(value.getDouble()) ? 0 : Batch.UNBOUND;
        } else if (value.isDate() || value.isDateTime()) {
            return hash(Membership.seconds(value));
        } else if (value.isString() || value.isLangString()) {
            return cell(value.asNode().getLiteralLexicalForm().hashCode());
        }
        return value.isIRI() || value.isBlank() ? cell(value.asNode().hashCode()) : 0;
    }

    /** Adding 0 turns -0 into 0. */
    private static int hash(double number) {
        return cell((int) HashCommon.murmurHash3(Double.doubleToLongBits(number + 0.0)));
    }

    private static int cell(int hash) {
        return (hash ^ (hash >>> 30)) & (Integer.MAX_VALUE >> 1);
    }
}
