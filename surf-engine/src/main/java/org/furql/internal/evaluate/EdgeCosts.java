package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.path.Edges;
import org.furql.internal.path.PricedEdges;
import org.furql.internal.path.StepCosts;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.row.Floor;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.scan.GraphRef;

/** Prices the edges of one hop by their quantities, which the route matches like any annotation. */
final class EdgeCosts implements PricedEdges {
    private static final Var FROM = Var.alloc("from");
    private static final Var PREDICATE = Var.alloc("predicate");
    private static final Var TO = Var.alloc("to");
    private static final Var QUANTITY = Var.alloc("quantity");

    private static final int USUAL_EDGES = 32;

    private final PathForm.Hop hop;
    private final Edges edges;
    private final Run run;
    private final StepCosts costs;
    private final Optional<Step> collect;
    private final IntSet excluded = new IntOpenHashSet();
    private final Int2ObjectOpenHashMap<Trapezoid> byQuantity = new Int2ObjectOpenHashMap<>();
    private final Long2ObjectOpenHashMap<Trapezoid> byEdge = new Long2ObjectOpenHashMap<>();
    private int from;

    EdgeCosts(Pricing pricing, PathForm.Hop hop, Edges edges, GraphRef graph, Run run) {
        this.hop = hop;
        this.edges = edges;
        this.run = run;
        costs = new StepCosts(pricing, hop);
        hop.excluded().forEach(predicate -> excluded.add(run.terms().id(predicate)));
        collect = Optional.of(pricing).filter(each -> each.counts(hop)).map(each -> collecting(each, graph));
    }

    private Step collecting(Pricing pricing, GraphRef graph) {
        Node verb = hop.predicate().orElse(PREDICATE);
        Plan.Match match = new Plan.Match(
                pricing.quantities(hop.backward() ? Edge.of(TO, verb, FROM) : Edge.of(FROM, verb, TO), QUANTITY),
                List.of());
        Frame frame = new Frame(match.variables(), run.terms(), Logic.GOEDEL);
        int start = frame.slot(FROM);
        int predicate = frame.reference(verb);
        int to = frame.slot(TO);
        int quantity = frame.slot(QUANTITY);
        Step each = run.matcher()
                .unfiltered(match, Scope.root(frame, graph, new Floor()).knowing(Set.of(FROM)), degree -> {
                    if (!excluded.contains(frame.read(predicate))) {
                        note(frame.read(predicate), frame.read(to), frame.read(quantity));
                    }
                    return true;
                });
        return degree -> frame.bind(start, from, degree, each);
    }

    @Override
    public void from(int node, Visitor visitor) {
        from = node;
        byEdge.clear();
        byEdge.trim(USUAL_EDGES);
        collect.ifPresent(step -> step.accept(1));
        edges.from(node, (predicate, target, degree) -> {
            if (!excluded.contains(predicate)) {
                visitor.visit(predicate, target, degree, collect.isEmpty() ? Trapezoid.at(0) : cost(predicate, target));
            }
        });
    }

    private void note(int predicate, int target, int quantity) {
        Trapezoid cost = byQuantity.get(quantity);
        if (cost == null) {
            cost = costs.of(run.terms().term(quantity), () -> edge(predicate, target));
            byQuantity.put(quantity, cost);
        }
        byEdge.merge(key(predicate, target), cost, StepCosts::lesser);
    }

    private Trapezoid cost(int predicate, int target) {
        Trapezoid cost = byEdge.get(key(predicate, target));
        return cost != null ? cost : costs.ofNone(() -> edge(predicate, target));
    }

    private static long key(int predicate, int target) {
        return ((long) predicate << Integer.SIZE) | target;
    }

    private Triple edge(int predicate, int target) {
        return Triple.create(
                run.terms().term(hop.backward() ? target : from),
                run.terms().term(predicate),
                run.terms().term(hop.backward() ? from : target));
    }
}
