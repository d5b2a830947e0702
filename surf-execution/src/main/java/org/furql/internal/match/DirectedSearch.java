package org.furql.internal.match;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.context.EdgeReasons;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.QueryContext;
import org.furql.internal.path.AllTrails;
import org.furql.internal.path.CheapestPaths;
import org.furql.internal.path.Finder;
import org.furql.internal.path.PathFinder;
import org.furql.internal.path.PricedEdges;
import org.furql.internal.path.TopPaths;
import org.furql.internal.path.Trails;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
import org.furql.internal.quality.Annotations;
import org.furql.internal.quality.QualityMarks;
import org.furql.internal.walk.Measures;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;
import org.furql.internal.why.Part;

/** The search for a path from one of its ends. */
public final class DirectedSearch {
    private final Plan.Path path;
    private final boolean reversed;
    private final OperatorScope scope;
    private final QueryContext query;
    private final SearchedGraph graph;
    private final Finder finder;
    private final boolean mayBeEmpty;

    /** Walks are kept where the path has a name, or where reasons or quality scores need them. */
    public DirectedSearch(
            Plan.Path path,
            PathLookups lookups,
            Optional<PathTestRunner> tests,
            boolean reversed,
            OperatorScope scope) {
        this.path = path;
        this.reversed = reversed;
        this.scope = scope;
        this.query = scope.query();
        graph = new SearchedGraph(path.rules(), lookups, tests, scope);
        finder = finderOf(reversed ? path.form().reversed() : path.form(), tests);
        mayBeEmpty = finder.firstEdges().isEmpty();
    }

    private Finder finderOf(PathForm form, Optional<PathTestRunner> tests) {
        PathRules rules = path.rules();
        Function<PathForm.Hop, PricedEdges> prices =
                hop -> new EdgeCosts(rules.pricing().orElseThrow(), hop, graph, scope);
        if (rules.choice().kind() == PathChoice.Kind.TOP) {
            return new TopPaths(path, form, graph, prices, query.limits());
        } else if (rules.choice().kind() != PathChoice.Kind.BEST) {
            return new AllTrails(
                    path,
                    form,
                    graph,
                    walk -> tests.orElseThrow().admits(reversed ? walk.reversed() : walk),
                    query.limits());
        } else if (rules.pricing().isPresent()) {
            return new CheapestPaths(path, form, graph, prices, query.limits());
        }
        boolean explained = query.captions().isPresent()
                && (tests.isPresent() || !rules.defined().isEmpty());
        return rules.trails()
                ? new Trails(form, path.span(), graph, query.limits())
                : new PathFinder(
                        form,
                        scope.threshold().lowest(),
                        path.name().isPresent() || query.quality().isPresent() || explained,
                        graph,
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
        return !mayBeEmpty || !graph.isGraded() || query.nodes().contains(scope.graph(), start);
    }

    /** The id of the best path to an end that has just been found. */
    int idOfPathTo(int end, Var name) {
        if (!query.shared().variables().isOnlyMeasured(name)) {
            return query.terms().id(WalkLiterals.of(written(end)));
        }
        // Rounding makes a sum depend on the order of its terms.
        Measures measures = reversed ? Measures.of(written(end), query.logic()) : finder.measures(end, query.logic());
        return query.terms().looseId(measures.standIn());
    }

    private Walk written(int end) {
        return graph.withTwins(reversed ? finder.walk(end).reversed() : finder.walk(end));
    }

    /** The reasons of that path. */
    Part.Source reasonOfPathTo(int end) {
        Walk walk = written(end);
        List<Finder.Verdict> verdicts = new ArrayList<>(finder.verdicts(end));
        if (reversed) {
            Collections.reverse(verdicts);
        }
        return () -> List.of(new EdgeReasons(query)
                .ofPath(
                        walk,
                        verdicts,
                        path,
                        triple -> graph.pair(triple).map(pair -> pair.lineage().evidence())));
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
                    graph.pair(triple)
                            .map(pair -> pair.lineage().marks())
                            .orElseGet(() -> quality.onTriple(
                                    id(triple.getSubject()), id(triple.getPredicate()), id(triple.getObject()))));
        }
        return marks;
    }

    private int id(Node term) {
        return query.terms().id(term);
    }
}
