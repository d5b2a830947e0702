package org.furql.internal.estimate;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/**
 * The rows at some point of a plan.
 *
 * @param cost the rows that have been touched on the way there
 * @param bound the variables that every row binds
 */
public record Estimate(double rows, double cost, Map<Var, Domain> bound) {
    /** Where a query starts. */
    public static final Estimate UNIT = new Estimate(1, 0, Map.of());

    /** Far below the largest double, so that sums and products stay numbers. */
    private static final double MOST = 1e100;

    public Estimate {
        rows = Math.min(rows, MOST);
        cost = Math.min(cost, MOST);
    }

    public boolean binds(Node node) {
        return !node.isVariable() || bound.containsKey(node);
    }

    /** After a step that gives so many rows, and touches so many. */
    public Estimate then(double newRows, double touched) {
        return new Estimate(newRows, cost + touched, bound);
    }

    /** With more variables bound. One that is bound already keeps its domain. */
    public Estimate binding(Collection<Var> variables, Function<Var, Domain> domains) {
        Map<Var, Domain> more = new HashMap<>(bound);
        variables.forEach(variable -> more.computeIfAbsent(variable, domains));
        return new Estimate(rows, cost, more);
    }

    /** With only some of its variables bound. */
    public Estimate keeping(Predicate<Var> kept) {
        Map<Var, Domain> fewer = new HashMap<>(bound);
        fewer.keySet().removeIf(kept.negate());
        return new Estimate(rows, cost, fewer);
    }

    /** Of a variable that may be unknown here, and is then taken to differ in each row. */
    public Domain domain(Var variable) {
        Domain known = bound.getOrDefault(variable, Domain.of(rows));
        return new Domain(Math.max(1, Math.min(rows, known.distinct())), known.ends());
    }

    /** The number of different combinations of these variables. */
    public double distinct(Collection<Var> variables) {
        double product = 1;
        for (Var variable : variables) {
            product = Math.min(MOST, product * domain(variable).distinct());
        }
        return Math.min(rows, product);
    }

    /** One row for each combination of the keys. */
    public Estimate groupedBy(Collection<Var> keys) {
        return new Estimate(keys.isEmpty() ? 1 : distinct(keys), cost + rows, Map.of())
                .binding(
                        keys.stream().filter(bound::containsKey).toList(),
                        key -> Domain.of(domain(key).distinct()));
    }

    /** The share of all pairs of rows that agree on the keys, if the side with fewer values has only the other's. */
    public double agreement(Estimate other, Collection<Var> keys) {
        return 1 / Math.max(1, Math.max(distinct(keys), other.distinct(keys)));
    }
}
