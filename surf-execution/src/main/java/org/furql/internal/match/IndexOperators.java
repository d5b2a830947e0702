package org.furql.internal.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.ColumnReader;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.Output;
import org.furql.internal.context.QueryContext;
import org.furql.internal.context.Wiring;
import org.furql.internal.formula.Mapping;
import org.furql.internal.physical.Expand;
import org.furql.internal.physical.Intersect;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;

/**
 * Puts together the operators for patterns on the index: the predicate where that is a variable, the triples, and their
 * reifiers.
 */
public final class IndexOperators {
    private IndexOperators() {}

    public static Operator of(Expand expand, Wiring wiring) {
        Edge edge = expand.edge();
        Node predicate = edge.triple().getPredicate();
        if (!predicate.isVariable()) {
            return withReifiers(List.of(edge), wiring, (triples, weights) -> triples(expand, weights.get(0), triples));
        }
        Set<Var> withPredicate = Variables.plus(wiring.inputs(), Variables.among(predicate));
        Operator triples = withReifiers(
                List.of(edge),
                new Wiring(wiring.scope(), withPredicate, wiring.outputs(), wiring.next()),
                (own, weights) -> triples(expand, weights.get(0), own));
        return predicates(edge, new Wiring(wiring.scope(), wiring.inputs(), withPredicate, triples));
    }

    public static Operator of(Intersect intersect, Wiring wiring) {
        return withReifiers(
                intersect.edges(), wiring, (triples, weights) -> new IntersectOperator(intersect, weights, triples));
    }

    private static Operator triples(Expand expand, EdgeWeight weight, Wiring wiring) {
        return StepOperator.of(expand, weight, wiring).orElseGet(() -> new ExpandOperator(expand, weight, wiring));
    }

    /** Binds the variable to each predicate that the graph has. */
    private static Operator predicates(Edge edge, Wiring wiring) {
        QueryContext query = wiring.query();
        int[] predicates =
                query.index().orElseThrow().predicates(wiring.scope().graph(), Optional.empty(), edge.role()).stream()
                        .mapToInt(query.terms()::id)
                        .toArray();
        ColumnReader given = wiring.reader(edge.triple().getPredicate());
        int slot = wiring.outputSlot(edge.triple().getPredicate());
        Output output = wiring.newOutput();
        return rows -> {
            int[] bound = given.of(rows);
            for (int row = 0; row < rows.size(); row++) {
                for (int predicate : predicates) {
                    if (bound[row] == Batch.UNBOUND || bound[row] == predicate) {
                        output.set(output.extend(rows, row, rows.degrees()[row]), slot, predicate);
                    }
                    if (!output.flushIfFull()) {
                        return false;
                    }
                }
            }
            return output.flush();
        };
    }

    /**
     * A relationship whose relation has no reifier to tell needs no operator for its twins, and weighs the triple
     * itself.
     */
    private static Operator withReifiers(
            List<Edge> edges, Wiring wiring, BiFunction<Wiring, List<EdgeWeight>, Operator> triples) {
        List<EdgeWeight> weights = new ArrayList<>();
        List<Var> variables = new ArrayList<>();
        List<Function<Wiring, Operator>> followers = new ArrayList<>();
        List<Var> noTwins = new ArrayList<>();
        Set<Var> ends = new LinkedHashSet<>(wiring.inputs());
        for (Edge edge : edges) {
            ends.addAll(
                    Variables.among(edge.triple().getSubject(), edge.triple().getObject()));
            for (Var reifier : edge.reifiers()) {
                variables.add(reifier);
                followers.add(own -> new ReifierOperator(edge.triple(), reifier, Optional.empty(), own));
            }
            EdgeWeight weight = EdgeWeight.of(edge.role(), wiring.query().logic());
            if (edge.role() instanceof Role.Relationship role && mayHaveTwins(edge, role, wiring)) {
                variables.add(role.twin());
                followers.add(own -> new ReifierOperator(edge.triple(), role.twin(), Optional.of(weight), own));
                weights.add(EdgeWeight.of(Role.CRISP, wiring.query().logic()));
                continue;
            } else if (edge.role() instanceof Role.Relationship role
                    && wiring.outputs().contains(role.twin())) {
                noTwins.add(role.twin());
            }
            weights.add(weight);
        }
        Set<Var> outputs = new LinkedHashSet<>(wiring.outputs());
        noTwins.forEach(outputs::remove);
        Operator next = noTwins.isEmpty() ? wiring.next() : withoutTwins(noTwins, wiring);
        for (int i = followers.size() - 1; i >= 0; i--) {
            Set<Var> inputs = Variables.plus(ends, variables.subList(0, i));
            next = followers.get(i).apply(new Wiring(wiring.scope(), inputs, outputs, next));
            outputs = inputs;
        }
        return triples.apply(new Wiring(wiring.scope(), wiring.inputs(), outputs, next), weights);
    }

    private static boolean mayHaveTwins(Edge edge, Role.Relationship role, Wiring wiring) {
        Node predicate = edge.triple().getPredicate();
        return predicate.isVariable()
                || wiring.inputs().contains(role.twin())
                || wiring.query()
                                .index()
                                .orElseThrow()
                                .relation(wiring.scope().graph(), predicate)
                                .reifiers()
                                .rows()
                        > 0;
    }

    private static Operator withoutTwins(List<Var> twins, Wiring wiring) {
        int[] slots = wiring.scope().slots(twins);
        int nothing = wiring.query().terms().id(Mapping.NOTHING);
        return rows -> {
            for (int slot : slots) {
                Arrays.fill(rows.column(slot), 0, rows.size(), nothing);
            }
            return wiring.next().push(rows);
        };
    }
}
