package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/** The patterns of a match as a graph, in which variables link them. */
final class MatchGraph {
    private MatchGraph() {}

    /**
     * The sets of edges that are linked by variables or by filters, each in the order given.
     *
     * @param fixed variables that have their values already
     * @param fixedLink whether all the edges that have such a variable count as linked, or none
     */
    static List<List<Edge>> components(List<Edge> edges, List<Condition> filters, Set<Var> fixed, boolean fixedLink) {
        List<Set<Var>> links = new ArrayList<>();
        edges.forEach(edge -> links.add(edge.variables()));
        filters.forEach(filter -> links.add(Dependencies.of(filter).variables()));
        if (fixedLink) {
            links.add(fixed);
        } else {
            links.forEach(variables -> variables.removeAll(fixed));
        }
        List<List<Edge>> components = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int first = 0; first < edges.size(); first = taken.nextClearBit(first)) {
            BitSet linked = linkedTo(first, links);
            taken.or(linked);
            components.add(linked.stream()
                    .filter(link -> link < edges.size())
                    .mapToObj(edges::get)
                    .toList());
        }
        return components;
    }

    private static BitSet linkedTo(int first, List<Set<Var>> links) {
        BitSet linked = new BitSet();
        linked.set(first);
        Set<Var> reached = new HashSet<>(links.get(first));
        for (boolean grown = true; grown; ) {
            grown = false;
            for (int link = linked.nextClearBit(0); link < links.size(); link = linked.nextClearBit(link + 1)) {
                if (!Collections.disjoint(reached, links.get(link))) {
                    linked.set(link);
                    grown |= reached.addAll(links.get(link));
                }
            }
        }
        return linked;
    }

    static Set<Var> variables(List<Edge> edges) {
        return new Plan.Match(edges, List.of()).variables();
    }
}
