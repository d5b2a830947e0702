package org.furql.internal.route;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.flat.FlatPattern;
import org.furql.internal.formula.Mapping;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Degrees;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.DegreeRules;
import org.jspecify.annotations.Nullable;

/** The solutions of one flat pattern that make one match: the same terms, with different reifiers. */
final class Solutions {
    private static final double UNREAD = -1;

    private final FlatPattern pattern;
    private final SolutionRow row;
    private final Terms terms;
    private final DegreeRules rules;
    private final Var[] names;
    private final int[] slots;
    private final int[] before;
    private final @Nullable Node[] current;
    private final ToDoubleFunction<Triple> degreeOfTriple;
    private final DoubleUnaryOperator[] tests;

    /** For each edge, the best degree that has been read, or {@link #UNREAD}. */
    private final double[] best;

    private boolean open;

    Solutions(
            FlatPattern pattern,
            SolutionRow row,
            Terms terms,
            DegreeRules rules,
            ToDoubleFunction<Triple> degreeOfTriple) {
        this.degreeOfTriple = degreeOfTriple;
        tests = pattern.edges().stream()
                .map(edge -> EdgeTests.of(edge.role(), row.logic()))
                .toArray(DoubleUnaryOperator[]::new);
        best = new double[tests.length];
        this.pattern = pattern;
        this.row = row;
        this.terms = terms;
        this.rules = rules;
        names = pattern.names().values().toArray(Var[]::new);
        slots = row.slotsOf(pattern.names().keySet());
        before = new int[slots.length];
        current = new Node[slots.length];
    }

    /** Whether a match is open and the solution is not one of its. */
    boolean endsBefore(Binding solution) {
        for (int i = 0; open && i < names.length; i++) {
            if (!solution.get(names[i]).equals(current[i])) {
                return true;
            }
        }
        return false;
    }

    /** Takes a solution of the open match, or opens a match with it, which binds its variables in the row. */
    void add(Binding solution) {
        if (!open) {
            open = true;
            Arrays.fill(best, UNREAD);
            row.copy(slots, before, 0);
            for (int i = 0; i < names.length; i++) {
                Node term = solution.get(names[i]);
                current[i] = term;
                if (before[i] == Batch.UNBOUND) {
                    row.slots()[slots[i]] = terms.id(term);
                }
            }
        }
        read(solution);
    }

    /** Hands the open match, if there is one, to the consumer, and unbinds its variables. */
    boolean close(DoublePredicate next) {
        return closeEvenAtZero(degree -> degree < Degrees.TOLERANCE || next.test(degree));
    }

    /** The same, also for a match whose degree is 0. */
    boolean closeEvenAtZero(DoublePredicate next) {
        if (!open) {
            return true;
        }
        open = false;
        boolean more = next.test(degree());
        for (int i = 0; i < slots.length; i++) {
            row.slots()[slots[i]] = before[i];
        }
        return more;
    }

    private void read(Binding solution) {
        for (FlatPattern.Reading reading : pattern.readings()) {
            Node value = solution.get(reading.variable());
            if (value != null) {
                Triple matched = matched(reading.edge());
                DegreeRule rule = rules.of(matched.getPredicate());
                if (rule.property().equals(reading.property())) {
                    best[reading.edge()] = Degrees.or(best[reading.edge()], rule.degree(value, matched));
                }
            }
        }
    }

    private double degree() {
        double degree = 1;
        for (int edge = 0; edge < best.length; edge++) {
            double own = best[edge] == UNREAD ? unread(edge) : best[edge];
            degree = own < Degrees.TOLERANCE ? 0 : row.logic().and(degree, tests[edge].applyAsDouble(own));
        }
        return degree;
    }

    /** A relationship's reifier that has no degree leaves that to the triple's others. */
    private double unread(int edge) {
        boolean reified = pattern.edges().get(edge).role() instanceof Role.Relationship role
                && !term(role.twin()).equals(Mapping.NOTHING);
        return reified && pattern.readings().stream().anyMatch(reading -> reading.edge() == edge)
                ? degreeOfTriple.applyAsDouble(matched(edge))
                : 1;
    }

    private Triple matched(int edge) {
        Triple triple = pattern.edges().get(edge).triple();
        return Triple.create(term(triple.getSubject()), term(triple.getPredicate()), term(triple.getObject()));
    }

    private Node term(Node node) {
        return node.isVariable() ? terms.term(row.read(row.reference(node))) : node;
    }
}
