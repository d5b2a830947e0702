package org.furql.internal.store.tdb;

import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIterAbortable;
import org.apache.jena.sparql.engine.main.solver.SolverRX3;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.GraphTDB;
import org.jspecify.annotations.Nullable;

/**
 * Matches a basic graph pattern on TDB2 with index nested loops, in the order written. It replaces Jena's {@code
 * PatternMatchTDB2}, which compares ids without their types: that one drops rows of the union graph, and matches {@code
 * ?x :p ?x} with a number.
 */
public final class TdbPatterns {
    private final TdbTables tables;
    private final Node graph;
    private final @Nullable AtomicBoolean cancelled;

    private TdbPatterns(TdbTables tables, Node graph, @Nullable AtomicBoolean cancelled) {
        this.tables = tables;
        this.graph = graph;
        this.cancelled = cancelled;
    }

    /** Extends each solution of the input with the matches in the graph. */
    public static QueryIterator match(
            GraphTDB graph, BasicPattern pattern, QueryIterator input, ExecutionContext context) {
        return match(graph.getDSG(), nameOf(graph), pattern, input, context);
    }

    /** The graph is a name, a variable, or one of Jena's names for the default graph and the union graph. */
    static QueryIterator match(
            DatasetGraphTDB storage, Node graph, BasicPattern pattern, QueryIterator input, ExecutionContext context) {
        TdbPatterns patterns = new TdbPatterns(new TdbTables(storage), graph, context.getCancelSignal());

        Iterator<Binding> solutions = input;
        for (Triple triple : pattern) {
            solutions = Iter.flatMap(solutions, solution -> patterns.match(triple, solution));
        }
        return new QueryIterAbortable(solutions, List.of(), input, context);
    }

    static Node nameOf(GraphTDB graph) {
        return graph.getGraphName() == null ? Quad.defaultGraphIRI : graph.getGraphName();
    }

    private Iterator<Binding> match(Triple triple, Binding solution) {
        IdQuad pattern = new IdQuad(
                graph.isVariable() ? id(graph, solution) : tables.graphId(graph),
                id(triple.getSubject(), solution),
                id(triple.getPredicate(), solution),
                id(triple.getObject(), solution));
        Iterator<IdQuad> rows = tables.find(pattern);
        if (pattern.graph() == TdbIds.ANY && !graph.isVariable()) {
            rows = Iter.filter(rows, new FirstOfEachTriple());
        }
        return Iter.removeNulls(Iter.map(rows, row -> extend(solution, triple, pattern, row)));
    }

    private long id(Node node, Binding solution) {
        if (node.isVariable()) {
            return IdBinding.idOf(Var.alloc(node), solution, tables);
        }
        Node term = node.isConcrete() ? node : Substitute.substitute(node, solution);
        return term.isConcrete() ? tables.id(term) : TdbIds.ANY;
    }

    private @Nullable Binding extend(Binding solution, Triple triple, IdQuad pattern, IdQuad row) {
        if (cancelled != null && cancelled.get()) {
            throw new QueryCancelledException();
        }
        Binding extended = pattern.graph() == TdbIds.ANY ? bind(solution, solution, graph, row.graph()) : solution;
        if (pattern.subject() == TdbIds.ANY) {
            extended = bind(solution, extended, triple.getSubject(), row.subject());
        }
        if (pattern.predicate() == TdbIds.ANY) {
            extended = bind(solution, extended, triple.getPredicate(), row.predicate());
        }
        if (pattern.object() == TdbIds.ANY) {
            extended = bind(solution, extended, triple.getObject(), row.object());
        }
        return extended;
    }

    /** Binds a node that the solution left open. An earlier place of the same row may have bound it otherwise. */
    private @Nullable Binding bind(Binding solution, @Nullable Binding extended, Node node, long id) {
        if (extended == null) {
            return null;
        }
        if (node.isTripleTerm()) {
            Node term = tables.term(id);
            return term.isTripleTerm() ? SolverRX3.matchTriple(extended, term.getTriple(), node.getTriple()) : null;
        }
        if (!node.isVariable()) {
            return extended;
        }
        Var variable = Var.alloc(node);
        long earlier = extended == solution ? TdbIds.ANY : IdBinding.idOf(variable, extended, tables);
        if (earlier == TdbIds.ANY) {
            return new IdBinding(extended, variable, id, tables);
        }
        return earlier == id ? extended : null;
    }

    /** Makes a triple that stands in several named graphs count once. */
    private static final class FirstOfEachTriple implements Predicate<IdQuad> {
        private @Nullable IdQuad previous;

        @Override
        public boolean test(IdQuad row) {
            boolean first = previous == null || !row.hasTripleOf(previous);
            previous = row;
            return first;
        }
    }
}
