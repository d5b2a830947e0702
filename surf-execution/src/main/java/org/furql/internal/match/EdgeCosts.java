package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.path.Edges;
import org.furql.internal.path.PathGraph;
import org.furql.internal.path.PricedEdges;
import org.furql.internal.path.StepCosts;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Pricing;
import org.furql.internal.route.GraphAccess;
import org.furql.internal.route.QuantifiedEdges;
import org.furql.internal.score.Trapezoid;

/** Prices the edges of one hop by their quantities. Of several, the least counts. */
final class EdgeCosts implements PricedEdges {
    private final PathForm.Hop hop;
    private final Terms terms;
    private final StepCosts costs;
    private final boolean counted;
    private final QuantifiedEdges edges;
    private final IntSet excluded = new IntOpenHashSet();
    private final Int2ObjectOpenHashMap<Trapezoid> byQuantity = new Int2ObjectOpenHashMap<>();

    EdgeCosts(Pricing pricing, PathForm.Hop hop, PathGraph graph, OperatorScope scope) {
        this.hop = hop;
        terms = scope.query().terms();
        costs = new StepCosts(pricing, hop);
        counted = pricing.counts(hop);
        hop.excluded().forEach(predicate -> excluded.add(terms.id(predicate)));
        GraphAccess access = scope.query().access();
        edges = counted
                ? access.quantified(scope.graph(), hop, pricing)
                : withoutQuantities(graph.edges(hop.predicate(), hop.backward()));
    }

    private static QuantifiedEdges withoutQuantities(Edges plain) {
        IntArrayList none = new IntArrayList();
        return (node, visitor) ->
                plain.from(node, (predicate, target, degree) -> visitor.visit(predicate, target, degree, none));
    }

    @Override
    public void from(int node, Visitor visitor) {
        edges.from(node, (predicate, target, degree, quantities) -> {
            if (excluded.isEmpty() || !excluded.contains(predicate)) {
                visitor.visit(
                        predicate,
                        target,
                        degree,
                        counted ? cost(node, predicate, target, quantities) : Trapezoid.at(0));
            }
        });
    }

    private Trapezoid cost(int from, int predicate, int target, IntArrayList quantities) {
        Supplier<Triple> edge = () -> edge(from, predicate, target);
        return costs.least(quantities.size(), i -> cost(quantities.getInt(i), edge), edge);
    }

    private Trapezoid cost(int quantity, Supplier<Triple> edge) {
        Trapezoid cost = byQuantity.get(quantity);
        if (cost == null) {
            cost = costs.of(terms.term(quantity), edge);
            byQuantity.put(quantity, cost);
        }
        return cost;
    }

    private Triple edge(int from, int predicate, int target) {
        return Triple.create(
                terms.term(hop.backward() ? target : from),
                terms.term(predicate),
                terms.term(hop.backward() ? from : target));
    }
}
