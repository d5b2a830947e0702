package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.compiler.MergeJoins;
import org.furql.internal.compiler.TranslatePaths;
import org.furql.internal.formula.Mapping;
import org.furql.internal.parser.cypher.syntax.Pattern;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** Turns what stands between two nodes into matches, or into a search. */
final class RelationshipPatterns {
    private static final PathExpression ANY = new PathExpression.NegatedSet(List.of(), List.of());

    private final Compilation compilation;
    private final NodePatterns nodes;
    private final TranslatePaths paths;
    private final List<Single> singles = new ArrayList<>();

    /** A single relationship, with its types, of which none stands for any. */
    private record Single(Symbol.Arc arc, Set<Node> types, Plan plan) {}

    RelationshipPatterns(Compilation compilation, NodePatterns nodes) {
        this.compilation = compilation;
        this.nodes = nodes;
        this.paths = new TranslatePaths(compilation.translation());
    }

    /** Whether it matches one relationship, perhaps under a condition that needs no search. */
    static boolean isSingle(Pattern.Relationship pattern) {
        PathExpression expression = pattern.expression().orElse(ANY);
        return pattern.range().isEmpty()
                && PathShapes.isHop(
                        expression instanceof PathExpression.Conditioned part
                                        && !PathShapes.readsDistance(part.condition())
                                ? part.path()
                                : expression);
    }

    /** With {@code named}, the query reads the relationship itself. */
    Symbol.Arc single(Pattern.Relationship pattern, Var left, Var right, boolean named) {
        PathExpression expression = pattern.expression().orElse(ANY);
        boolean leftwards = pattern.direction() == Pattern.Direction.LEFT;
        Single single = hop(
                expression,
                leftwards ? right : left,
                leftwards ? left : right,
                pattern.direction() == Pattern.Direction.EITHER,
                named);
        singles.add(single);
        compilation.size().checkJoined(singles.size());
        nodes.find(single.plan(), Variables.among(left, right), linksNodes(expression));
        return single.arc();
    }

    /** Adds a repetition or an expression. The walk, if there is one, is bound to each path that is chosen. */
    void expression(Pattern.Relationship pattern, Var left, Var right, Optional<Var> walk, PathChoice choice) {
        link(pattern, plan(pattern, left, right, walk, choice), left, right);
    }

    /** Adds the plan that links two nodes by the pattern. */
    void link(Pattern.Relationship pattern, Plan plan, Var left, Var right) {
        PathExpression expression = ranged(pattern);
        if (PathShapes.mayBeEmpty(expression)) {
            nodes.addMaybeEmpty(plan, Variables.among(left, right));
        } else {
            nodes.find(plan, Variables.among(left, right), linksNodes(expression));
        }
    }

    /** The plan of a repetition or an expression, which is not added. */
    Plan plan(Pattern.Relationship pattern, Var left, Var right, Optional<Var> walk, PathChoice choice) {
        PathExpression expression = ranged(pattern);
        boolean either = pattern.direction() == Pattern.Direction.EITHER;
        boolean leftwards = pattern.direction() == Pattern.Direction.LEFT;
        if (pattern.range().isEmpty() && walk.isEmpty() && choice.equals(PathChoice.BEST)) {
            return unfold(expression, leftwards ? right : left, leftwards ? left : right, either, pattern.span());
        }
        boolean trails = switch (choice.kind()) {
            case BEST -> pattern.range().isPresent() && needsTrails(expression, either);
            case TOP -> pattern.range().isPresent();
            default -> true;
        };
        PathExpression directed = leftwards ? new PathExpression.Inverse(expression) : expression;
        return paths.search(
                left,
                either ? PathShapes.undirected(directed) : directed,
                right,
                walk,
                rules(expression, trails, choice),
                pattern.span());
    }

    private static PathExpression ranged(Pattern.Relationship pattern) {
        PathExpression expression = pattern.expression().orElse(ANY);
        return pattern.range()
                .map(range -> PathShapes.ranged(expression, range))
                .orElse(expression);
    }

    /** Those that have been added one by one. */
    List<Symbol.Arc> singles() {
        return singles.stream().map(Single::arc).toList();
    }

    /** No two single relationships of one MATCH are the same. */
    List<Condition> distinctness() {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < singles.size(); i++) {
            for (Single earlier : singles.subList(0, i)) {
                Single later = singles.get(i);
                if (mayBeSame(earlier, later)) {
                    List<Node> first = earlier.arc().parts();
                    List<Node> second = later.arc().parts();
                    conditions.add(new Condition.Or(IntStream.range(0, first.size())
                            .filter(part -> !first.get(part).equals(second.get(part)))
                            .mapToObj(part -> differ(first.get(part), second.get(part)))
                            .toList()));
                }
            }
        }
        return conditions;
    }

    /** Of two relationships of which one starts where the other ends, only a loop can be both. */
    private boolean mayBeSame(Single first, Single second) {
        if (first.types().isEmpty() || second.types().isEmpty()) {
            return true;
        }
        List<Node> one = first.arc().parts();
        List<Node> other = second.arc().parts();
        boolean chained = one.get(0).equals(other.get(2)) || one.get(2).equals(other.get(0));
        return first.types().stream()
                .filter(second.types()::contains)
                .anyMatch(type -> !chained || !compilation.lacksLoops(type));
    }

    static Condition differ(Node first, Node second) {
        return new Condition.Crisp(Value.of(new E_NotEquals(ExprLib.nodeToExpr(first), ExprLib.nodeToExpr(second))));
    }

    /** A branch for each type and direction. Where there are several, each notes which one it is. */
    private Single hop(PathExpression expression, Var from, Var to, boolean eitherWay, boolean named) {
        Optional<PathForm.Conditioned> test = expression instanceof PathExpression.Conditioned
                ? Optional.of((PathForm.Conditioned) paths.form(expression))
                : Optional.empty();
        Role.Relationship role = new Role.Relationship(compilation.fresh("twin"), named, test);
        Set<Node> types = PathShapes.types(expression);
        compilation.size().addParts(Math.max(1, types.size()));
        boolean twoWays = eitherWay && !from.equals(to);
        Node predicate = types.size() == 1 ? types.iterator().next() : compilation.fresh("type");
        Triple triple = twoWays
                ? Triple.create(compilation.fresh("start"), predicate, compilation.fresh("end"))
                : Triple.create(from, predicate, to);
        List<Plan> branches = new ArrayList<>();
        for (Node type : types.isEmpty() ? Set.of(predicate) : types) {
            branches.add(branch(Triple.create(from, type, to), triple, role, List.of()));
            if (twoWays) {
                branches.add(branch(Triple.create(to, type, from), triple, role, List.of(differ(from, to))));
            }
        }
        return new Single(
                new Symbol.Arc(triple, role.twin()),
                types,
                branches.size() == 1 ? branches.get(0) : new Plan.Union(branches));
    }

    private Plan branch(Triple own, Triple shared, Role role, List<Condition> given) {
        List<Condition> filters = new ArrayList<>(given);
        if (own.getPredicate().isVariable()) {
            filters.add(NodePatterns.admitted(Var.alloc(own.getPredicate()), true));
        } else if (!Mapping.mayBeType(own.getPredicate())) {
            filters.add(new Condition.Crisp(Value.of(NodeValue.FALSE)));
        }
        Plan edge = compilation.translation().matching(new Edge(own, List.of(), role));
        Plan match = edge instanceof Plan.Match stored
                ? new Plan.Match(stored.edges(), filters)
                : compilation.translation().pushDownFilters().into(edge, filters);
        List<Assignment> notes = Stream.<Function<Triple, Node>>of(
                        Triple::getSubject, Triple::getPredicate, Triple::getObject)
                .filter(part -> !part.apply(own).equals(part.apply(shared)))
                .map(part ->
                        new Assignment(Var.alloc(part.apply(shared)), Value.of(ExprLib.nodeToExpr(part.apply(own)))))
                .toList();
        return notes.isEmpty() ? match : new Plan.Bind(match, notes);
    }

    /** As in FURQL, the parts that neither repeat nor have a condition need no search, and give a row for each way. */
    private Plan unfold(PathExpression expression, Var from, Var to, boolean either, Span span) {
        if (PathShapes.isHop(expression)) {
            return hop(expression, from, to, either, false).plan();
        } else if (expression instanceof PathExpression.Alternative alternative) {
            return new Plan.Union(alternative.choices().stream()
                    .map(choice -> unfold(choice, from, to, either, span))
                    .toList());
        } else if (expression instanceof PathExpression.Sequence sequence) {
            List<Plan> steps = new ArrayList<>();
            List<Condition> tests = new ArrayList<>();
            Var at = from;
            for (PathExpression step : sequence.steps()) {
                Var next = steps.size() == sequence.steps().size() - 1 ? to : compilation.fresh("via");
                steps.add(unfold(step, at, next, either, span));
                if (!next.equals(to) && !linksNodes(expression)) {
                    tests.add(new Condition.IsNode(next));
                }
                at = next;
            }
            return compilation.translation().pushDownFilters().into(MergeJoins.of(steps), tests);
        }
        return paths.search(
                from,
                either ? PathShapes.undirected(expression) : expression,
                to,
                Optional.empty(),
                rules(expression, false, PathChoice.BEST),
                span);
    }

    private PathRules rules(PathExpression expression, boolean trails, PathChoice choice) {
        return new PathRules(false, trails, !linksNodes(expression), Optional.empty(), choice, Map.of());
    }

    /**
     * Cutting the loops out of a walk leaves a path that uses no relationship twice. That path does as well, unless it
     * is too short or the condition favours long or weak paths.
     */
    private boolean needsTrails(PathExpression ranged, boolean either) {
        PathExpression.Repeat repeat =
                (PathExpression.Repeat) (ranged instanceof PathExpression.Conditioned part ? part.path() : ranged);
        boolean shortcutsDo = repeat.min() <= (either ? 0 : 1)
                && repeat.min() <= repeat.max()
                && (repeat.max() <= PathExpression.Repeat.MAX_COUNT || repeat.max() == PathExpression.Repeat.UNBOUNDED);
        if (!(ranged instanceof PathExpression.Conditioned part)) {
            return !shortcutsDo;
        }
        if (shortcutsDo && PathShapes.favoursShortcuts(((PathForm.Conditioned) paths.form(part)).test(), true)) {
            return false;
        }
        if (PathShapes.readsDistance(part.condition())) {
            throw Compilation.refusal(
                    "DISTANCE on this kind of range",
                    part.span(),
                    "Repeat with + or {n,m}, as in (knows+)|DISTANCE IS short.");
        }
        return true;
    }

    private boolean linksNodes(PathExpression expression) {
        Set<Node> types = PathShapes.types(expression);
        return !types.isEmpty() && types.stream().allMatch(compilation::linksNodes);
    }
}
