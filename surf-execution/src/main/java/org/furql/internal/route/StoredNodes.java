package org.furql.internal.route;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.batch.Terms;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** A graph's nodes, read from the storage on either route, since the index has only the predicates that it needs. */
public final class StoredNodes implements GraphNodes {
    private static final Var NODE = Var.alloc("node");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var OTHER = Var.alloc("other");

    private final Storage storage;
    private final Terms terms;
    private final SparqlAccess access;
    private final Map<GraphRef, IntPredicate> tests = new HashMap<>();

    public StoredNodes(Storage storage, Terms terms, SparqlAccess access) {
        this.storage = storage;
        this.terms = terms;
        this.access = access;
    }

    @Override
    public boolean contains(GraphRef graph, int node) {
        return tests.computeIfAbsent(graph, this::test).test(node);
    }

    @Override
    public boolean forEach(GraphRef graph, IntPredicate visitor) {
        LongSet keys = new LongLinkedOpenHashSet();
        try (Cursor cursor = storage.find(graph, Node.ANY, Node.ANY, Node.ANY)) {
            while (cursor.next()) {
                keys.add(cursor.subject());
                keys.add(cursor.object());
            }
        }
        boolean doubtful = mayLoseNodes(graph);
        return keys.longStream()
                .mapToInt(key -> terms.id(storage.term(key)))
                .allMatch(node -> (doubtful && !contains(graph, node)) || visitor.test(node));
    }

    /** A triple of degree 0 is not in the graph. Its ends still are, as objects, where a classic reifier names them. */
    private boolean mayLoseNodes(GraphRef graph) {
        return storage.contains(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY);
    }

    private IntPredicate test(GraphRef graph) {
        IntPredicate test = mayLoseNodes(graph)
                ? hasEdge(graph, Edge.of(NODE, PREDICATE, OTHER)).or(hasEdge(graph, Edge.of(OTHER, PREDICATE, NODE)))
                : node -> storage.contains(graph, terms.term(node), Node.ANY, Node.ANY) || isObject(graph, node);
        IntSet known = new IntOpenHashSet();
        return node -> known.contains(node) || (test.test(node) && known.add(node));
    }

    /**
     * A lookup by term can miss a triple term that the storage has filed under another spelling. A flat query does not.
     */
    private boolean isObject(GraphRef graph, int node) {
        return terms.term(node).isTripleTerm()
                ? hasEdge(graph, Edge.of(OTHER, PREDICATE, NODE)).test(node)
                : storage.contains(graph, Node.ANY, Node.ANY, terms.term(node));
    }

    private IntPredicate hasEdge(GraphRef graph, Edge edge) {
        FlatQuery query = access.prepare(new Plan.Match(List.of(edge), List.of()), graph, Set.of(), Optional.empty());
        return node -> !query.given(NODE, node).run(degree -> false);
    }
}
