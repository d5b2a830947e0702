package org.furql.internal.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** The one place that tells what a pattern, a path or a filter makes of some rows. One instance serves one graph. */
public final class Estimator {
    /** The share of rows that pass a filter which cannot be tried on a sample. */
    private static final double UNKNOWN_SELECTIVITY = 0.5;

    private static final double EQUALITY_SELECTIVITY = 0.1;

    /** Real graphs are clustered, so a cycle closes far more often than chance has it. */
    private static final double LEAST_CLOSING = 0.05;

    /** A filter reads a column, which is cheaper than to follow an edge. */
    private static final double FILTER_COST = 0.25;

    /** A few of the patterns that a variable stands in tell enough of it. */
    private static final int MOST_ENDS = 3;

    private final GraphStatistics statistics;
    private final Map<Node, GraphStatistics.Counts> counts = new HashMap<>();
    private final Map<Triple, Double> patternCounts = new HashMap<>();
    private final Map<List<GraphStatistics.End>, Double> fanOuts = new HashMap<>();
    private final IdentityHashMap<Condition, Map<GraphStatistics.End, OptionalDouble>> selectivities =
            new IdentityHashMap<>();

    public Estimator(GraphStatistics statistics) {
        this.statistics = statistics;
    }

    /** For a path, in which some predicates stand for defined relations that have these counts. */
    public Estimator with(Map<Node, GraphStatistics.Counts> defined) {
        if (defined.isEmpty()) {
            return this;
        }
        Estimator other = new Estimator(statistics);
        other.counts.putAll(defined);
        return other;
    }

    public double graphs() {
        return Math.max(1, statistics.graphs());
    }

    private GraphStatistics.Counts counts(Node predicate) {
        return counts.computeIfAbsent(predicate, statistics::counts);
    }

    /** The triples that have the pattern's constants. */
    public double count(Edge edge) {
        Triple triple = edge.triple();
        return isOpen(triple)
                ? counts(triple.getPredicate()).triples()
                : patternCounts.computeIfAbsent(triple, statistics::count);
    }

    private static boolean isOpen(Triple triple) {
        return triple.getSubject().isVariable() && triple.getObject().isVariable();
    }

    /** The values that a variable has in a pattern. */
    public double distinct(Edge edge, Var variable) {
        Triple triple = edge.triple();
        boolean subject = variable.equals(triple.getSubject());
        return isOpen(triple) && (subject || variable.equals(triple.getObject()))
                ? counts(triple.getPredicate()).distinct(subject)
                : count(edge);
    }

    /** The triples that the pattern matches for each row. */
    public double fanOut(Estimate before, Edge edge) {
        Triple triple = edge.triple();
        double all = Math.max(1, counts(triple.getPredicate()).triples());
        double matches = count(edge);
        for (boolean subject : new boolean[] {true, false}) {
            Domain domain = before.bound().get(subject ? triple.getSubject() : triple.getObject());
            if (domain != null) {
                GraphStatistics.End end = new GraphStatistics.End(triple.getPredicate(), subject);
                matches *= isOpen(triple) ? fanOut(domain, end) / all : 1 / candidates(domain, end);
            }
        }
        if (!before.binds(triple.getSubject()) || !before.binds(triple.getObject())) {
            return matches;
        }
        return Math.min(1, isOpen(triple) && matches > 0 ? Math.max(LEAST_CLOSING, matches) : matches);
    }

    /**
     * The nodes among which a constant's are taken to be. Those that a query asks about are mostly of the class that it
     * names.
     */
    private double candidates(Domain domain, GraphStatistics.End end) {
        double all = counts(end.predicate()).distinct(end.subject());
        return end.predicate().equals(RDF.Nodes.type) ? Math.max(1, Math.min(all, domain.distinct())) : all;
    }

    private double fanOut(Domain domain, GraphStatistics.End next) {
        GraphStatistics.Counts own = counts(next.predicate());
        double most = domain.ends().isEmpty() ? own.triples() / own.distinct(next.subject()) : 0;
        for (GraphStatistics.End previous : domain.ends()) {
            most = Math.max(
                    most, fanOuts.computeIfAbsent(List.of(previous, next), pair -> statistics.fanOut(previous, next)));
        }
        return most;
    }

    public Estimate after(Estimate before, Edge edge) {
        double rows = before.rows() * fanOut(before, edge);
        Map<Var, Domain> bound = new HashMap<>(before.bound());
        Triple triple = edge.triple();
        for (Var variable : edge.variables()) {
            Domain known = bound.getOrDefault(variable, Domain.of(Double.POSITIVE_INFINITY));
            List<GraphStatistics.End> ends = new ArrayList<>(known.ends());
            boolean subject = variable.equals(triple.getSubject());
            if (isOpen(triple)
                    && triple.getPredicate().isURI()
                    && ends.size() < MOST_ENDS
                    && (subject || variable.equals(triple.getObject()))) {
                ends.add(new GraphStatistics.End(triple.getPredicate(), subject));
            }
            bound.put(variable, new Domain(Math.min(rows, Math.min(known.distinct(), distinct(edge, variable))), ends));
        }
        return new Estimate(rows, before.cost() + before.rows() + rows, bound);
    }

    /** After patterns that share one new variable, and whose lists are intersected from the shortest. */
    public Estimate afterIntersection(Estimate before, List<Edge> edges) {
        double shortest =
                edges.stream().mapToDouble(edge -> fanOut(before, edge)).min().orElseThrow();
        Estimate after = before;
        for (Edge edge : edges) {
            after = after(after, edge);
        }
        double rows = Math.min(after.rows(), before.rows() * shortest * LEAST_CLOSING * edges.size());
        return new Estimate(
                rows, before.cost() + before.rows() * edges.size() * (1 + shortest / 2) + rows, after.bound());
    }

    public Estimate after(Estimate before, Condition filter) {
        return before.then(before.rows() * selectivity(before, filter), before.rows() * FILTER_COST);
    }

    private double selectivity(Estimate before, Condition filter) {
        Dependencies inputs = Dependencies.of(filter);
        Domain domain = inputs.variables().size() == 1
                ? before.bound().get(inputs.variables().iterator().next())
                : null;
        OptionalDouble sampled = domain == null || domain.ends().isEmpty() || !inputs.areVariablesOnly()
                ? OptionalDouble.empty()
                : selectivities
                        .computeIfAbsent(filter, absent -> new HashMap<>())
                        .computeIfAbsent(
                                domain.ends().get(0), end -> FilterSampling.share(filter, statistics.sample(end)));
        if (sampled.isPresent()) {
            return sampled.getAsDouble();
        }
        Expr test = filter instanceof Condition.Crisp crisp ? crisp.value().expr() : NodeValue.TRUE;
        return test instanceof E_Equals ? EQUALITY_SELECTIVITY : test instanceof E_NotEquals ? 1 : UNKNOWN_SELECTIVITY;
    }

    /** The nodes that a path may start from. */
    public double starts(Plan.Path path) {
        return path.form()
                .hops()
                .mapToDouble(hop -> counts(hop).distinct(!hop.backward()))
                .max()
                .orElse(1);
    }

    /**
     * One end of the path is bound. A search may reach every edge of its predicates, and is remembered by its start.
     */
    public Estimate after(Estimate before, Plan.Path path) {
        double edges = path.form()
                .hops()
                .distinct()
                .mapToDouble(hop -> counts(hop).triples())
                .sum();
        double nodes = starts(path);
        boolean fromSubject = before.binds(path.subject());
        double reach = reach(fromSubject ? path.form() : path.form().reversed(), edges);
        double searches = Stream.of(path.subject(), path.object())
                .filter(before::binds)
                .mapToDouble(end -> before.distinct(Variables.among(end)))
                .min()
                .orElse(before.rows());
        double ends = Math.max(1, Math.min(reach, nodes));
        double rows = before.rows()
                * (fromSubject && before.binds(path.object())
                        ? Math.min(1, Math.max(UNKNOWN_SELECTIVITY, ends / nodes))
                        : ends);
        return before.then(rows, Math.max(edges, searches * reach) + before.rows() + rows)
                .binding(path.outputs(), variable -> Domain.of(nodes));
    }

    private GraphStatistics.Counts counts(PathForm.Hop hop) {
        return counts(hop.predicate().orElse(Var.alloc("predicate")));
    }

    /** The edges that a search follows from one start. */
    private double reach(PathForm form, double edges) {
        double reach;
        if (form instanceof PathForm.Hop hop) {
            reach = counts(hop).triples() / counts(hop).distinct(!hop.backward());
        } else if (form instanceof PathForm.Repeat repeat) {
            reach = repeat.max() == PathExpression.Repeat.UNBOUNDED
                    ? edges
                    : repeat.max() * Math.pow(reach(repeat.body(), edges), repeat.max());
        } else if (form instanceof PathForm.Sequence sequence) {
            reach = sequence.steps().stream()
                    .mapToDouble(step -> reach(step, edges))
                    .reduce(1, (a, b) -> Math.min(edges, a * b));
        } else if (form instanceof PathForm.Alternative alternative) {
            reach = alternative.choices().stream()
                    .mapToDouble(choice -> reach(choice, edges))
                    .sum();
        } else {
            reach = reach(((PathForm.Conditioned) form).body(), edges);
        }
        return Math.min(edges, reach);
    }
}
