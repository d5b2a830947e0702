package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Plan;

/**
 * Moves each conjunct of a group's filters into a match that binds all its variables, so that rows fail early.
 *
 * <pre>filter(optional(match(?a :age ?n), …), ?n IS young)  →  optional(match(?a :age ?n, ?n IS young), …)</pre>
 *
 * A filter lowers a row's degree, so none moves past a {@code DEGREE()}. Nor does one move that looks at the graph or
 * gives a new value each time.
 */
public final class PushDownFilters {
    /** The plan with some conjuncts in it, and those that are left. */
    public record Result(Plan plan, List<Condition> left) {
        Plan filtered() {
            return left.isEmpty() ? plan : new Plan.Filter(plan, left);
        }
    }

    /** Ordering a match, and planning it in Jena, take more than linear time in its filters. The rest stay above. */
    private static final int MOST_PUSHED = 500;

    private PushDownFilters() {}

    public static Plan into(Plan plan, List<Condition> filters) {
        return asFarAsPossible(plan, filters, false).filtered();
    }

    public static Plan intoCorrelated(Plan plan, List<Condition> filters) {
        return asFarAsPossible(plan, filters, true).filtered();
    }

    /** Where the filters may see outer variables, a lone match takes them all. */
    public static Result asFarAsPossible(Plan plan, List<Condition> filters, boolean correlated) {
        if (Inputs.of(filters).readsDegree()) {
            return new Result(plan, filters);
        }
        Plan pushed = plan;
        List<Condition> left = new ArrayList<>();
        List<Condition> conjuncts =
                filters.stream().flatMap(PushDownFilters::conjuncts).toList();
        int tried = Math.min(conjuncts.size(), MOST_PUSHED);
        for (Condition conjunct : conjuncts.subList(0, tried)) {
            Inputs inputs = Inputs.of(conjunct);
            Optional<Plan> lower = Optional.empty();
            if (correlated && pushed instanceof Plan.Match match) {
                lower = Optional.of(with(match, conjunct));
            } else if (inputs.areVariablesOnly()) {
                lower = push(pushed, conjunct, inputs.variables());
            }
            if (lower.isPresent()) {
                pushed = lower.get();
            } else {
                left.add(conjunct);
            }
        }
        left.addAll(conjuncts.subList(tried, conjuncts.size()));
        return new Result(pushed, List.copyOf(left));
    }

    static Stream<Condition> conjuncts(Condition condition) {
        return condition instanceof Condition.And and
                ? and.operands().stream().flatMap(PushDownFilters::conjuncts)
                : Stream.of(condition);
    }

    private static Plan with(Plan.Match match, Condition filter) {
        return new Plan.Match(
                match.edges(),
                Stream.concat(match.filters().stream(), Stream.of(filter)).toList());
    }

    private static Optional<Plan> push(Plan plan, Condition filter, Set<Var> reads) {
        if (plan instanceof Plan.Match match) {
            return match.variables().containsAll(reads) ? Optional.of(with(match, filter)) : Optional.empty();
        } else if (plan instanceof Plan.Join join) {
            return pushIntoOne(join.parts(), filter, reads).map(Plan.Join::new);
        } else if (plan instanceof Plan.Union union) {
            List<Plan> branches = union.branches().stream()
                    .flatMap(branch -> push(branch, filter, reads).stream())
                    .toList();
            return branches.size() == union.branches().size()
                    ? Optional.of(new Plan.Union(branches))
                    : Optional.empty();
        } else if (plan instanceof Plan.LeftJoin join
                && !Inputs.of(join.filters()).readsDegree()) {
            return push(join.left(), filter, reads).map(left -> new Plan.LeftJoin(left, join.right(), join.filters()));
        } else if (plan instanceof Plan.Minus minus) {
            return push(minus.left(), filter, reads).map(left -> new Plan.Minus(left, minus.right()));
        } else if (plan instanceof Plan.Bind bind && !Inputs.of(bind).readsDegree()) {
            return push(bind.input(), filter, reads).map(input -> new Plan.Bind(input, bind.assignments()));
        } else if (plan instanceof Plan.InGraph graph) {
            return push(graph.input(), filter, reads).map(input -> new Plan.InGraph(graph.name(), input));
        }
        return Optional.empty();
    }

    private static Optional<List<Plan>> pushIntoOne(List<Plan> parts, Condition filter, Set<Var> reads) {
        for (int i = 0; i < parts.size(); i++) {
            Optional<Plan> pushed = push(parts.get(i), filter, reads);
            if (pushed.isPresent()) {
                List<Plan> changed = new ArrayList<>(parts);
                changed.set(i, pushed.get());
                return Optional.of(List.copyOf(changed));
            }
        }
        return Optional.empty();
    }
}
