package org.furql.internal.store.tdb;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpBGP;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.algebra.optimize.TransformFilterPlacement;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.iterator.QueryIterFilterExpr;
import org.apache.jena.sparql.engine.iterator.QueryIterPeek;
import org.apache.jena.sparql.engine.main.QC;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderTransformation;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.solver.OpExecutorTDB2;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.tdb2.store.GraphViewSwitchable;
import org.jspecify.annotations.Nullable;

/** Runs plain SPARQL as TDB2 does, with its join order, but matches the triples with {@link TdbPatterns}. */
public final class TdbExecutor extends OpExecutorTDB2 {
    /** Whether the patterns have their order and their filters' places already. */
    private final boolean planned;

    /** A basic graph pattern, and the graph of a database in which it is matched. */
    private record Located(DatasetGraphTDB storage, Node graph, BasicPattern triples) {}

    private TdbExecutor(ExecutionContext context, boolean planned) {
        super(context);
        this.planned = planned;
    }

    /** Makes the queries on a TDB2 database that run with these settings use this executor. */
    public static void install(Context settings) {
        QC.setFactory(settings, context -> new TdbExecutor(context, false));
    }

    @Override
    protected QueryIterator execute(OpBGP op, QueryIterator input) {
        Located pattern = locate(op);
        return pattern == null ? super.execute(op, input) : match(pattern, new ExprList(), input);
    }

    @Override
    protected QueryIterator execute(OpQuadPattern op, QueryIterator input) {
        Located pattern = locate(op);
        return pattern == null ? super.execute(op, input) : match(pattern, new ExprList(), input);
    }

    @Override
    protected QueryIterator execute(OpFilter op, QueryIterator input) {
        Located pattern = planned ? null : locate(op.getSubOp());
        if (pattern != null) {
            return match(pattern, op.getExprs(), input);
        }
        QueryIterator solutions = exec(op.getSubOp(), input);
        for (Expr filter : op.getExprs()) {
            solutions = new QueryIterFilterExpr(solutions, filter, execCxt);
        }
        return solutions;
    }

    private @Nullable Located locate(Op op) {
        if (op instanceof OpQuadPattern quads && execCxt.getDataset() instanceof DatasetGraphTDB storage) {
            return new Located(storage, quads.getGraphNode(), quads.getBasicPattern());
        }
        Graph active = execCxt.getActiveGraph();
        Graph base = active instanceof GraphViewSwitchable view ? view.getBaseGraph() : active;
        return op instanceof OpBGP triples && base instanceof GraphTDB graph
                ? new Located(graph.getDSG(), TdbPatterns.nameOf(graph), triples.getPattern())
                : null;
    }

    /** Orders the triples for the first solution of the input, and then puts each filter as early as it can stand. */
    private QueryIterator match(Located pattern, ExprList filters, QueryIterator input) {
        if (!input.hasNext()) {
            return input;
        }
        QueryIterator solutions = input;
        BasicPattern triples = pattern.triples();
        ReorderTransformation order = pattern.storage().getReorderTransform();
        if (!planned && order != null && triples.size() > 1) {
            QueryIterPeek peek = QueryIterPeek.create(input, execCxt);
            triples = order.reorderIndexes(Substitute.substitute(triples, peek.peek()))
                    .reorder(triples);
            solutions = peek;
        }
        if (filters.isEmpty()) {
            return TdbPatterns.match(pattern.storage(), pattern.graph(), triples, solutions, execCxt);
        }

        Op placed = execCxt.getDataset() instanceof DatasetGraphTDB
                ? TransformFilterPlacement.transform(filters, pattern.graph(), triples)
                : TransformFilterPlacement.transform(filters, triples);
        return new TdbExecutor(execCxt, true).executeOp(placed, solutions);
    }
}
