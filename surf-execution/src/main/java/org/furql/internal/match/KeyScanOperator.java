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
        int[] parents = new int[wiring.scope().batchRows()];
        int[] keys = slot == Wiring.UNREAD ? parents.clone() : output.rows().column(slot);
        boolean more = true;
        for (int value = values.nextSetBit(0); more && value >= 0; ) {
            int count = 0;
            for (; count < parents.length && value >= 0; value = values.nextSetBit(value + 1)) {
                keys[count++] = value;
            }
            output.extend(unit, parents, count);
            more = output.flush();
        }
        return more;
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
