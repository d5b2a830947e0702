package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Logic;

/**
 * Moves each conjunct of a group's filters into a match that binds all its variables, so that rows fail early.
 *
 * <pre>filter(optional(match(?a :age ?n), …), ?n IS young)  →  optional(match(?a :age ?n, ?n IS young), …)</pre>
 *
 * A filter lowers a row's degree, so none moves past a {@code DEGREE()}. Nor does one move that looks at the graph or
 * gives a new value each time. Outside Gödel's logic a fuzzy one stays after an OPTIONAL, where a lower degree could
 * make a row and its match come to 0.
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

    private final Logic logic;

    public PushDownFilters(Logic logic) {
        this.logic = logic;
    }

    public Plan into(Plan plan, List<Condition> filters) {
        return asFarAsPossible(plan, filters, false).filtered();
    }

    public Plan intoCorrelated(Plan plan, List<Condition> filters) {
        return asFarAsPossible(plan, filters, true).filtered();
    }

    /** Where the filters may see outer variables, a lone match takes them all. */
    public Result asFarAsPossible(Plan plan, List<Condition> filters, boolean correlated) {
        if (Dependencies.of(filters).readsDegree()) {
            return new Result(plan, filters);
        }
        Plan pushed = plan;
        List<Condition> left = new ArrayList<>();
        List<Condition> conjuncts =
                filters.stream().flatMap(Condition::conjuncts).toList();
        int tried = Math.min(conjuncts.size(), MOST_PUSHED);
        for (Condition conjunct : conjuncts.subList(0, tried)) {
            Dependencies inputs = Dependencies.of(conjunct);
            Optional<Plan> lower = Optional.empty();
            if (correlated && pushed instanceof Plan.Match match) {
                lower = Optional.of(with(match, conjunct));
            } else if (inputs.areVariablesOnly()) {
                lower = pushed.accept(
                        new Push(conjunct, inputs.variables(), logic == Logic.GOEDEL || isCrisp(conjunct)));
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

    private static boolean isCrisp(Condition filter) {
        boolean connective =
                filter instanceof Condition.And || filter instanceof Condition.Or || filter instanceof Condition.Not;
        return connective
                ? filter.operands().stream().allMatch(PushDownFilters::isCrisp)
                : filter instanceof Condition.Crisp;
    }

    private static Plan with(Plan.Match match, Condition filter) {
        return new Plan.Match(
                match.edges(),
                Stream.concat(match.filters().stream(), Stream.of(filter)).toList());
    }

    /** Gives the plan with the filter in it, if there is a place for it. */
    private record Push(Condition filter, Set<Var> reads, boolean passesOptional)
            implements Plan.Visitor<Optional<Plan>> {
        @Override
        public Optional<Plan> visit(Plan.Match match) {
            return match.variables().containsAll(reads) ? Optional.of(with(match, filter)) : Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Join join) {
            return IntStream.range(0, join.parts().size())
                    .mapToObj(part -> intoChild(join, part))
                    .flatMap(Optional::stream)
                    .findFirst();
        }

        @Override
        public Optional<Plan> visit(Plan.Union union) {
            List<Plan> branches = union.branches().stream()
                    .flatMap(branch -> branch.accept(this).stream())
                    .toList();
            return branches.size() == union.branches().size()
                    ? Optional.of(new Plan.Union(branches))
                    : Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.LeftJoin join) {
            return passesOptional ? intoChild(join, 0) : Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Minus minus) {
            return intoChild(minus, 0);
        }

        @Override
        public Optional<Plan> visit(Plan.Bind bind) {
            return intoChild(bind, 0);
        }

        @Override
        public Optional<Plan> visit(Plan.InGraph graph) {
            return intoChild(graph, 0);
        }

        @Override
        public Optional<Plan> visit(Plan.Path path) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Table table) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Sequence sequence) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Unwind unwind) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Filter filter) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Service service) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Grouping grouping) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(Plan.Select select) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(LateralJoin join) {
            return intoChild(join, 0);
        }

        @Override
        public Optional<Plan> visit(GradeBy grade) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(CorrelatedSelect select) {
            return Optional.empty();
        }

        @Override
        public Optional<Plan> visit(DefinedEdge edge) {
            return Optional.empty();
        }

        private Optional<Plan> intoChild(Plan parent, int position) {
            if (Dependencies.of(parent).readsDegree()) {
                return Optional.empty();
            }
            List<Plan> children = parent.children();
            return children.get(position).accept(this).map(pushed -> {
                children.set(position, pushed);
                return parent.withChildren(children);
            });
        }
    }
}
