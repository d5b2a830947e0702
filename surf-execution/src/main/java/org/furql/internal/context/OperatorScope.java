package org.furql.internal.context;

import java.util.Collection;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.store.scan.GraphRef;

/**
 * Where a pipeline runs.
 *
 * @param correlated whether its rows carry their {@linkplain Batch#ORIGIN origins}
 * @param marking whether what its rows match counts for quality scores, which it does not inside a condition
 * @param truths in HAVING, those of the groups that are passing
 */
public record OperatorScope(
        QueryContext query,
        PipelineCompiler compiler,
        GraphRef graph,
        DegreeThreshold threshold,
        boolean correlated,
        boolean marking,
        Supplier<StatementTruths> truths) {

    /** Makes the operators of a pipeline, and gives the first. */
    @FunctionalInterface
    public interface PipelineCompiler {
        Operator compile(Pipeline pipeline, OperatorScope scope, Operator next);
    }

    /** Where a query starts. */
    public static OperatorScope root(QueryContext query, PipelineCompiler compiler, GraphRef graph) {
        return new OperatorScope(
                query, compiler, graph, DegreeThreshold.atCut(0), false, true, () -> StatementTruths.NONE);
    }

    public Operator compile(Pipeline pipeline, Operator next) {
        return compiler.compile(pipeline, this, next);
    }

    /** For a pipeline whose rows do not come from this one's, and which has a threshold of its own. */
    public OperatorScope independent(double cut) {
        return new OperatorScope(query, compiler, graph, DegreeThreshold.atCut(cut), false, true, truths);
    }

    /** For a pipeline that is given copies of this one's rows. */
    public OperatorScope nested(DegreeThreshold inner, boolean innerMarking) {
        return new OperatorScope(query, compiler, graph, inner, true, marking && innerMarking, truths);
    }

    public OperatorScope in(GraphRef other) {
        return new OperatorScope(query, compiler, other, threshold, correlated, marking, truths);
    }

    public OperatorScope on(QueryContext otherThread) {
        return new OperatorScope(otherThread, compiler, graph, threshold, correlated, marking, truths);
    }

    public OperatorScope with(Supplier<StatementTruths> current) {
        return new OperatorScope(query, compiler, graph, threshold, correlated, marking, current);
    }

    public int batchRows() {
        return query.shared().batchRows();
    }

    public Batch newBatch() {
        return newBatch(batchRows());
    }

    public Batch newBatch(int capacity) {
        return new Batch(query.shared().variables().width(), capacity, query.hasLineage());
    }

    /** The one empty row of degree 1 that a query starts from. */
    public Batch unit() {
        Batch unit = newBatch(1);
        unit.addRow(1, Lineage.NONE);
        return unit;
    }

    public int slot(Var variable) {
        return query.shared().variables().slot(variable);
    }

    public int[] slots(Collection<Var> variables) {
        int[] slots = new int[variables.size()];
        int position = 0;
        for (Var variable : variables) {
            slots[position++] = slot(variable);
        }
        return slots;
    }

    /** All the slots of rows that have these variables here. */
    public int[] rowSlots(Collection<Var> variables) {
        int[] slots = slots(variables);
        return correlated ? ArrayUtils.add(slots, Batch.ORIGIN) : slots;
    }

    /** Reads a constant, or a variable of rows that have the given ones. */
    public ColumnReader reader(Node node, Set<Var> given) {
        if (node.isVariable()) {
            return given.contains(node)
                    ? ColumnReader.ofSlot(slot(Var.alloc(node)))
                    : ColumnReader.ofConstant(Batch.UNBOUND);
        }
        return ColumnReader.ofConstant(query.terms().storedId(node));
    }
}
