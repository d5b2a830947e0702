package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.path.CheapestPaths;
import org.furql.internal.path.Edges;
import org.furql.internal.path.Finder;
import org.furql.internal.path.PathFinder;
import org.furql.internal.path.PathGraph;
import org.furql.internal.path.Trails;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Pricing;
import org.furql.internal.quality.Annotations;
import org.furql.internal.quality.QualityMarks;
import org.furql.internal.score.Logic;
import org.furql.internal.walk.Measures;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** The search for a path from one of its ends. */
public final class DirectedSearch implements PathGraph {
    private final Plan.Path path;
    private final boolean reversed;
    private final OperatorScope scope;
    private final QueryContext query;
    private final Map<PathForm.Hop, Edges> edges = new HashMap<>();
    private final Finder finder;
    private final boolean mayBeEmpty;

    /** Walks are kept where the path has a name, or quality scores need them. */
    public DirectedSearch(Plan.Path path, boolean reversed, OperatorScope scope) {
        this.path = path;
        this.reversed = reversed;
        this.scope = scope;
        this.query = scope.query();
        finder = finderOf(reversed ? path.form().reversed() : path.form());
        mayBeEmpty = finder.firstEdges().isEmpty();
    }

    private Finder finderOf(PathForm form) {
        Optional<Pricing> pricing = path.rules().pricing();
        if (pricing.isPresent()) {
            return new CheapestPaths(path, form, this, hop -> new EdgeCosts(pricing.get(), hop, scope), query.limits());
        }
        return path.rules().trails()
                ? new Trails(form, path.span(), this, query.limits())
                : new PathFinder(
                        form,
                        scope.threshold().lowest(),
                        path.name().isPresent() || query.quality().isPresent(),
                        this,
                        query.limits());
    }

    public Finder finder() {
        return finder;
    }

    boolean isReversed() {
        return reversed;
    }

    /** Visits each node that a path may start from once, until the visitor returns false. */
    boolean forEachStart(IntPredicate visitor) {
        if (mayBeEmpty) {
            return query.nodes().forEach(scope.graph(), visitor);
        }
        IntSet seen = new IntOpenHashSet();
        return finder.firstEdges().orElseThrow().stream()
                .allMatch(first -> first.sources(start -> !seen.add(start) || visitor.test(start)));
    }

    /** In SPARQL the empty path links a constant to itself, but between two variables only the graph's nodes. */
    boolean linksVariablesFrom(int start) {
        return !mayBeEmpty || !isGraded() || query.nodes().contains(scope.graph(), start);
    }

    /** The id of the best path to an end that has just been found. */
    int idOfPathTo(int end, Var name) {
        if (!query.shared().variables().isOnlyMeasured(name)) {
            return query.terms().id(WalkLiterals.of(written(end)));
        }
        // Rounding makes a sum depend on the order of its terms.
        Measures measures = reversed ? Measures.of(written(end), logic()) : finder.measures(end, logic());
        return query.terms().looseId(measures.standIn());
    }

    private Walk written(int end) {
        return reversed ? finder.walk(end).reversed() : finder.walk(end);
    }

    /** The quality annotations on that path. */
    int[] marksOfPathTo(int end, QualityMarks quality) {
        Walk walk = finder.walk(end);
        int[] marks = quality.onTerm(id(walk.start()));
        for (Walk.Leg leg : walk.legs()) {
            marks = Annotations.union(marks, quality.onTerm(id(leg.end())));
        }
        for (Triple triple : walk.triples()) {
            marks = Annotations.union(
                    marks,
                    quality.onTriple(id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject())));
        }
        return marks;
    }

    @Override
    public Edges edges(Optional<Node> predicate, boolean backward) {
        return edges.computeIfAbsent(new PathForm.Hop(predicate, List.of(), backward), hop -> {
            Edges all =
                    query.access().edges(scope.graph(), predicate, path.rules().role(), backward);
            return path.rules().screened() ? new ScreenedEdges(all, query) : all;
        });
    }

    @Override
    public Logic logic() {
        return query.logic();
    }

    @Override
    public boolean isGraded() {
        return path.rules().graded();
    }

    @Override
    public double[] twins(int subject, int predicate, int object) {
        return query.view().twins(Triple.create(term(subject), term(predicate), term(object))).stream()
                .mapToDouble(PropertyGraph.Twin::degree)
                .toArray();
    }

    @Override
    public int id(Node term) {
        return query.terms().id(term);
    }

    @Override
    public Node term(int id) {
        return query.terms().term(id);
    }
}
