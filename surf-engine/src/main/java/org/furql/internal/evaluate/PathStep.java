package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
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
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Logic;
import org.furql.internal.walk.Measures;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;
import org.jspecify.annotations.Nullable;

/** Joins the current row with the pairs that a path links. It searches from whichever end is bound. */
final class PathStep implements Step {
    private final Plan.Path path;
    private final Scope scope;
    private final Frame frame;
    private final Run run;
    private final Step next;
    private final Direction forward;
    private final Direction backward;
    private int lastSubject = Frame.UNBOUND;
    private int lastObject = Frame.UNBOUND;

    /** How much more often the subject has changed from row to row than the object. */
    private long lead;

    PathStep(Plan.Path path, Scope scope, Run run, Step next) {
        this.path = path;
        this.scope = scope;
        this.frame = scope.frame();
        this.run = run;
        this.next = next;
        forward = new Direction(false, frame.reference(path.subject()), frame.reference(path.object()));
        backward = new Direction(true, forward.to, forward.from);
    }

    @Override
    public boolean accept(double degree) {
        boolean hasSubject = frame.read(forward.from) != Frame.UNBOUND;
        boolean hasObject = frame.read(forward.to) != Frame.UNBOUND;
        if (!hasSubject && !hasObject) {
            return fromEveryStart(degree);
        }
        Direction direction = hasSubject && hasObject ? fromSteadierEnd() : hasSubject ? forward : backward;
        return !direction.startsInGraph() || direction.search(degree);
    }

    /** A best path, and what its conditions make of it. */
    record Account(Walk walk, List<Finder.Verdict> verdicts) {}

    /** Searches again between the current row's ends. The path must have a name, so that its walks are kept. */
    Account account() {
        int end = frame.read(forward.to);
        forward.finder().degree(frame.read(forward.from), end, scope.floor().level());
        return new Account(forward.finder().walk(end), forward.finder().verdicts(end));
    }

    /** An end that stays the same needs only one search, however many rows come. */
    private Direction fromSteadierEnd() {
        int subject = frame.read(forward.from);
        int object = frame.read(forward.to);
        lead += (subject == lastSubject ? 0 : 1) - (object == lastObject ? 0 : 1);
        lastSubject = subject;
        lastObject = object;
        return forward.from >= 0 && (forward.to < 0 || lead > 0) ? backward : forward;
    }

    private boolean fromEveryStart(double degree) {
        IntPredicate search = start -> frame.bind(forward.from, start, degree, forward::search);
        Optional<Set<Edges>> first = forward.finder().firstEdges();
        if (first.isEmpty()) {
            return run.nodes().forEach(scope.graph(), search);
        }
        IntSet seen = new IntOpenHashSet();
        return first.get().stream().allMatch(edges -> edges.sources(start -> !seen.add(start) || search.test(start)));
    }

    /** The search from one end, which is prepared when it is first needed. */
    private final class Direction implements PathGraph {
        private final boolean reversed;
        private final int from;
        private final int to;
        private final Map<PathForm.Hop, Edges> edges = new HashMap<>();
        private @Nullable Finder finder;
        private boolean mayBeEmpty;

        Direction(boolean reversed, int from, int to) {
            this.reversed = reversed;
            this.from = from;
            this.to = to;
        }

        Finder finder() {
            if (finder == null) {
                PathForm form = reversed ? path.form().reversed() : path.form();
                finder = finderOf(form);
                mayBeEmpty = finder.firstEdges().isEmpty();
            }
            return finder;
        }

        private Finder finderOf(PathForm form) {
            Optional<Pricing> pricing = path.rules().pricing();
            if (pricing.isPresent()) {
                return new CheapestPaths(
                        path,
                        form,
                        this,
                        hop -> new EdgeCosts(
                                pricing.get(), hop, edges(hop.predicate(), hop.backward()), scope.graph(), run),
                        run.limits());
            }
            return path.rules().trails()
                    ? new Trails(form, path.span(), this, run.limits())
                    : new PathFinder(
                            form,
                            scope.floor().lowest(),
                            path.name().isPresent() || run.quality().isOn(),
                            this,
                            run.limits());
        }

        /** In SPARQL the empty path links a constant to itself, but between two variables only the graph's nodes. */
        boolean startsInGraph() {
            finder();
            return !mayBeEmpty
                    || !isGraded()
                    || isConstant(from)
                    || isConstant(to)
                    || run.nodes().contains(scope.graph(), frame.read(from));
        }

        private boolean isConstant(int reference) {
            return reference < 0 || scope.substituted()[reference] != Frame.UNBOUND;
        }

        boolean search(double degree) {
            int start = frame.read(from);
            int end = frame.read(to);
            if (end != Frame.UNBOUND) {
                return found(
                        end,
                        run.logic()
                                .and(
                                        degree,
                                        finder().degree(
                                                        start,
                                                        end,
                                                        scope.floor().level())));
            }
            return finder().forEachEnd(
                            start,
                            scope.floor()::level,
                            (each, best) -> found(each, run.logic().and(degree, best)));
        }

        private boolean found(int end, double degree) {
            if (degree < scope.floor().level()) {
                return true;
            }
            if (path.name().isEmpty() && !run.quality().isOn()) {
                return frame.bind(to, end, degree, next);
            }
            Step marking = run.quality().isOn()
                    ? same -> run.quality().with(run.quality().marks(finder().walk(end)), same, next)
                    : next;
            if (path.name().isEmpty()) {
                return frame.bind(to, end, degree, marking);
            }
            int id = idOfPathTo(end, path.name().get());
            return frame.bind(
                    to, end, degree, same -> frame.bind(frame.slot(path.name().get()), id, same, marking));
        }

        private int idOfPathTo(int end, Var name) {
            if (!run.measured().contains(name)) {
                return run.terms().id(WalkLiterals.of(written(end)));
            }
            // Rounding makes a sum depend on the order of its terms.
            Measures measures = reversed ? Measures.of(written(end), run.logic()) : finder().measures(end, run.logic());
            return run.terms().newId(measures.standIn());
        }

        private Walk written(int end) {
            return reversed ? finder().walk(end).reversed() : finder().walk(end);
        }

        @Override
        public Edges edges(Optional<Node> predicate, boolean backwards) {
            return edges.computeIfAbsent(new PathForm.Hop(predicate, List.of(), backwards), hop -> {
                Edges all = run.matcher()
                        .edges(scope.graph(), predicate, path.rules().role(), backwards);
                return path.rules().screened() ? new ScreenedEdges(all, run) : all;
            });
        }

        @Override
        public Logic logic() {
            return run.logic();
        }

        @Override
        public boolean isGraded() {
            return path.rules().graded();
        }

        @Override
        public double[] twins(int subject, int predicate, int object) {
            return run.view().twins(Triple.create(term(subject), term(predicate), term(object))).stream()
                    .mapToDouble(PropertyGraph.Twin::degree)
                    .toArray();
        }

        @Override
        public int id(Node term) {
            return run.terms().id(term);
        }

        @Override
        public Node term(int id) {
            return run.terms().term(id);
        }
    }
}
