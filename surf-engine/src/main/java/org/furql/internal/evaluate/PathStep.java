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
import org.furql.internal.path.Edges;
import org.furql.internal.path.PathFinder;
import org.furql.internal.path.PathGraph;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.Plan;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.score.Degrees;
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
        // A constant end needs only one search, however many rows come.
        Direction direction = !hasSubject || (forward.to < 0 && forward.from >= 0) ? backward : forward;
        return !direction.startsInGraph() || direction.search(degree);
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
        private @Nullable PathFinder finder;
        private boolean mayBeEmpty;

        Direction(boolean reversed, int from, int to) {
            this.reversed = reversed;
            this.from = from;
            this.to = to;
        }

        PathFinder finder() {
            if (finder == null) {
                PathForm form = reversed ? path.form().reversed() : path.form();
                finder =
                        new PathFinder(form, scope.floor().lowest(), path.name().isPresent(), this, run.limits());
                mayBeEmpty = finder.firstEdges().isEmpty();
            }
            return finder;
        }

        /** In SPARQL the empty path links a constant to itself, but between two variables only the graph's nodes. */
        boolean startsInGraph() {
            finder();
            return !mayBeEmpty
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
                        Degrees.and(
                                degree,
                                finder().degree(start, end, scope.floor().level())));
            }
            return finder().forEachEnd(
                            start, scope.floor()::level, (each, best) -> found(each, Degrees.and(degree, best)));
        }

        private boolean found(int end, double degree) {
            if (degree < scope.floor().level()) {
                return true;
            }
            if (path.name().isEmpty()) {
                return frame.bind(to, end, degree, next);
            }
            Walk walk = finder().walk(end);
            int id = run.terms().id(WalkLiterals.of(reversed ? walk.reversed() : walk));
            return frame.bind(
                    to, end, degree, same -> frame.bind(frame.slot(path.name().get()), id, same, next));
        }

        @Override
        public Edges edges(Optional<Node> predicate, boolean backwards) {
            return edges.computeIfAbsent(
                    new PathForm.Hop(predicate, List.of(), backwards),
                    hop -> run.matcher().edges(scope.graph(), predicate, backwards));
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
