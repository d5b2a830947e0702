package org.furql.internal.match;

import java.util.BitSet;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.path.Edges;
import org.furql.internal.physical.KeyScan;
import org.furql.internal.plan.Role;

/** Binds a variable to each value that it has in one pattern, in ascending order. It starts a pipeline. */
public final class KeyScanOperator implements Operator {
    private final KeyScan scan;
    private final Wiring wiring;

    public KeyScanOperator(KeyScan scan, Wiring wiring) {
        this.scan = scan;
        this.wiring = wiring;
    }

    @Override
    public boolean push(Batch unit) {
        BitSet values = values();
        Output output = wiring.newOutput();
        int slot = wiring.outputSlot(scan.key());
        for (int value = values.nextSetBit(0); value >= 0; value = values.nextSetBit(value + 1)) {
            output.set(output.extend(unit, 0, 1), slot, value);
            if (!output.flushIfFull()) {
                return false;
            }
        }
        return output.flush();
    }

    private BitSet values() {
        Triple triple = scan.edge().triple();
        boolean isSubject = scan.key().equals(triple.getSubject());
        Node other = isSubject ? triple.getObject() : triple.getSubject();
        QueryContext query = wiring.query();
        Edges edges = query.access()
                .edges(
                        wiring.scope().graph(),
                        Optional.of(triple.getPredicate()),
                        Role.CRISP,
                        isSubject != other.isVariable());
        BitSet values = new BitSet();
        if (other.isVariable()) {
            edges.sources(value -> {
                values.set(value);
                return true;
            });
        } else {
            edges.from(query.terms().storedId(other), (predicate, value, degree) -> values.set(value));
        }
        return values;
    }
}
