package org.furql.internal.route;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.path.Edges;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Terms;
import org.furql.internal.score.Logic;
import org.furql.internal.store.scan.GraphRef;

/** Edges that a flat query finds, one node at a time. A search comes back to nodes, so the latest are remembered. */
final class SparqlEdges implements Edges {
    private static final Var FROM = Var.alloc("from");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var TO = Var.alloc("to");

    /** The most edges that are remembered. */
    private static final int MEMORY = 2_000_000;

    private final Frame frame;
    private final int from;
    private final Step collect;
    private final Function<IntPredicate, Step> scan;

    /** By node, where its edges start and end in the lists, in the two halves of a long. */
    private final Int2LongOpenHashMap known = new Int2LongOpenHashMap();

    private final IntArrayList predicates = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList degrees = new DoubleArrayList();

    SparqlEdges(SparqlMatcher matcher, Terms terms, GraphRef graph, Optional<Node> predicate, boolean backward) {
        Node verb = predicate.orElse(PREDICATE);
        Edge edge = backward ? Edge.of(TO, verb, FROM) : Edge.of(FROM, verb, TO);
        Plan.Match match = new Plan.Match(List.of(edge), List.of());
        frame = new Frame(match.variables(), terms, Logic.GOEDEL);
        from = frame.slot(FROM);
        int predicateAt = frame.reference(verb);
        int to = frame.slot(TO);
        collect = matcher.unfiltered(match, Scope.root(frame, graph, new Floor()), Optional.of(TO), degree -> {
            predicates.add(frame.read(predicateAt));
            targets.add(frame.read(to));
            return degrees.add(degree);
        });
        scan = visitor -> {
            Frame own = new Frame(match.variables(), terms, Logic.GOEDEL);
            return matcher.unfiltered(
                    match, Scope.root(own, graph, new Floor()), degree -> visitor.test(own.read(from)));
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
            frame.bind(from, node, 1, collect);
            known.put(node, (start << Integer.SIZE) | targets.size());
        }
        long range = known.get(node);
        for (int i = (int) (range >>> Integer.SIZE); i < (int) range; i++) {
            visitor.visit(predicates.getInt(i), targets.getInt(i), degrees.getDouble(i));
        }
    }

    @Override
    public boolean sources(IntPredicate visitor) {
        return scan.apply(visitor).accept(1);
    }
}
