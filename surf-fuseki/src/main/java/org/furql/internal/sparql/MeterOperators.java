package org.furql.internal.sparql;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProcedure;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.procedure.ProcedureRegistry;
import org.apache.jena.sparql.util.Context;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.memory.TermSize;

/**
 * Has each of ARQ's operators that keeps rows take their memory from a share, and give it back when it is closed.
 *
 * <pre>(order (?a) input)  →  (proc release (order (?a) (proc take input)))</pre>
 *
 * It must come after ARQ's optimiser, which chooses the joins that keep rows. Procedures are the only operators of
 * one's own that ARQ's later rewrites see through.
 */
final class MeterOperators extends TransformCopy {
    private final ProcedureRegistry procedures = new ProcedureRegistry();
    private final MemoryLimit.Share memory;
    private int made;

    MeterOperators(Context settings, MemoryLimit.Share memory) {
        this.memory = memory;
        ProcedureRegistry.set(settings, procedures);
    }

    Op apply(Op pattern, boolean keepsSolutions) {
        Op metered = Transformer.transformSkipService(this, pattern);
        return keepsSolutions ? keepingOutput(metered) : metered;
    }

    @Override
    public Op transform(OpOrder order, Op input) {
        Holding rows = new Holding();
        return rows.releasedAfter(order.copy(rows.taking(input)));
    }

    @Override
    public Op transform(OpDistinct distinct, Op input) {
        return keepingOutput(distinct.copy(input));
    }

    @Override
    public Op transform(OpJoin join, Op left, Op right) {
        Holding table = new Holding();
        return table.releasedAfter(join.copy(table.taking(left), right));
    }

    @Override
    public Op transform(OpLeftJoin join, Op left, Op right) {
        Holding table = new Holding();
        return table.releasedAfter(join.copy(left, table.taking(right)));
    }

    @Override
    public Op transform(OpMinus minus, Op left, Op right) {
        Holding table = new Holding();
        return table.releasedAfter(minus.copy(left, table.taking(right)));
    }

    @Override
    public Op transform(OpGroup group, Op input) {
        Holding groups = new Holding();
        List<ExprAggregator> aggregates = new ArrayList<>();
        for (ExprAggregator each : group.getAggregators()) {
            aggregates.add(new ExprAggregator(each.getVar(), new MeteredAggregator(each.getAggregator(), groups)));
        }
        aggregates.add(new ExprAggregator(
                Var.alloc(ARQConstants.allocVarMarker + "groupSize" + made++),
                new GroupSizeAggregator(aggregates.size(), groups)));
        return groups.releasedAfter(OpGroup.create(input, group.getGroupVars(), aggregates));
    }

    private Op keepingOutput(Op operator) {
        Holding rows = new Holding();
        return rows.releasedAfter(rows.taking(operator));
    }

    private Op observed(Op input, Consumer<Binding> onRow, Runnable onClose) {
        String name = "urn:furql:meter:" + made++;
        procedures.put(name, iri -> new RowObserver(onRow, onClose));
        return new OpProcedure(name, new ExprList(), input);
    }

    /** What one operator keeps. Inside an OPTIONAL or an EXISTS it runs many times, one after the other. */
    private final class Holding implements LongConsumer {
        private long bytes;

        @Override
        public void accept(long more) {
            bytes += more;
            memory.take(more);
        }

        Op taking(Op input) {
            return observed(input, row -> accept(TermSize.of(row)), () -> {});
        }

        Op releasedAfter(Op operator) {
            return observed(operator, row -> {}, () -> accept(-bytes));
        }
    }
}
