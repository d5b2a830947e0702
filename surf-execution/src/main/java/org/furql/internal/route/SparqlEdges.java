package org.furql.internal.route;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.store.scan.GraphRef;

/** Edges that a flat query finds, one node at a time. A search comes back to nodes, so the latest are remembered. */
final class SparqlEdges implements Edges {
    private static final Var FROM = Var.alloc("from");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var TO = Var.alloc("to");

    /** The most edges that are remembered. */
    private static final int MEMORY = 2_000_000;

    private final FlatQuery query;
    private final DoublePredicate collect;
    private final Supplier<FlatQuery> scans;

    /** By node, where its edges start and end in the lists, in the two halves of a long. */
    private final Int2LongOpenHashMap known = new Int2LongOpenHashMap();

    private final IntArrayList predicates = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList degrees = new DoubleArrayList();

    SparqlEdges(SparqlAccess access, GraphRef graph, Optional<Node> predicate, boolean backward) {
        Node verb = predicate.orElse(PREDICATE);
        Plan.Match match =
                new Plan.Match(List.of(backward ? Edge.of(TO, verb, FROM) : Edge.of(FROM, verb, TO)), List.of());
        query = access.prepare(match, graph, Set.of(), Optional.of(TO));
        scans = () -> access.prepare(match, graph, Set.of(), Optional.empty());
        SolutionRow row = query.row();
        int predicateAt = row.reference(verb);
        int to = row.slot(TO);
        collect = degree -> {
            predicates.add(row.read(predicateAt));
            targets.add(row.read(to));
            return degrees.add(degree);
        };
    }

    @Override
    public void from(int node, Visitor visitor) {
        if (!known.containsKey(node)) {
            if (targets.size() + known.size() > MEMORY) {
                known.clear();
                Stream.of(predicates, targets, degrees).forEach(List::clear);
            }
            long start = targets.size();
            query.given(FROM, node).run(collect);
            known.put(node, (start << Integer.SIZE) | targets.size());
        }
        long range = known.get(node);
        for (int i = (int) (range >>> Integer.SIZE); i < (int) range; i++) {
            visitor.visit(predicates.getInt(i), targets.getInt(i), degrees.getDouble(i));
        }
    }

    @Override
    public boolean sources(IntPredicate visitor) {
        FlatQuery scan = scans.get();
        return scan.run(degree -> visitor.test(scan.value(FROM)));
    }
}
