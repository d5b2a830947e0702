package org.furql.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.furql.internal.walk.WalkFunction;

/** Everything in a plan, for the questions that concern it as a whole. */
public final class Parts {
    private final List<Plan> plans = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();

    public Parts(Plan whole) {
        plans.add(whole);
        for (int i = 0; i < plans.size(); i++) {
            Plan plan = plans.get(i);
            plans.addAll(Variables.inputsOf(plan));
            if (plan instanceof Plan.Select select) {
                plans.add(select.input());
            } else if (plan instanceof Plan.Grouping grouping) {
                grouping.statements().forEach(statement -> plans.add(statement.pattern()));
            }
            for (Inputs inputs : List.of(Inputs.of(conditionsOf(plan)), Inputs.ofValues(valuesOf(plan)))) {
                plans.addAll(inputs.patterns());
                values.addAll(inputs.values());
            }
        }
    }

    /** Every plan in it, in an order that depends on nothing but the whole. */
    public List<Plan> plans() {
        return Collections.unmodifiableList(plans);
    }

    public boolean has(Class<? extends Plan> kind) {
        return plans.stream().anyMatch(kind::isInstance);
    }

    /** Every expression, with each of its operands at any depth. */
    public Stream<Expr> expressions() {
        return expressions(values);
    }

    /** The same for some values. */
    public static Stream<Expr> expressions(List<Value> values) {
        List<Expr> all = new ArrayList<>(values.stream().map(Value::expr).toList());
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof ExprFunction call) {
                all.addAll(call.getArgs());
            }
        }
        return all.stream();
    }

    /** The names of the paths that nothing reads but functions such as {@code fz:cost}. */
    public Set<Var> onlyMeasured() {
        Map<Var, Integer> uses = new HashMap<>();
        plans.stream()
                .filter(plan -> plan instanceof Plan.Path path && path.rules().graded())
                .flatMap(plan -> ((Plan.Path) plan).name().stream())
                .forEach(name -> uses.put(name, 0));
        if (uses.isEmpty()) {
            return Set.of();
        }
        Stream.concat(
                        plans.stream().flatMap(Parts::named),
                        expressions().filter(Expr::isVariable).map(Expr::asVar))
                .forEach(variable -> uses.computeIfPresent(variable, (same, count) -> count + 1));
        expressions()
                .filter(expr ->
                        expr instanceof WalkFunction call && call.getArg().isVariable())
                .forEach(call ->
                        uses.computeIfPresent(((WalkFunction) call).getArg().asVar(), (same, count) -> count - 1));
        // The one use that is left is the path's own.
        uses.values().removeIf(count -> count != 1);
        return uses.keySet();
    }

    /** The variables that a step binds or compares, once for each place. */
    private static Stream<Var> named(Plan plan) {
        List<Var> named = new ArrayList<>(Variables.boundBy(plan));
        if (plan instanceof Plan.Path path) {
            path.name()
                    .filter(Variables.among(path.subject(), path.object())::contains)
                    .ifPresent(named::add);
        } else if (plan instanceof Plan.Grouping grouping) {
            grouping.statements().forEach(statement -> named.addAll(statement.over()));
            for (Aggregation aggregation : grouping.aggregations()) {
                if (aggregation instanceof Aggregation.Count count) {
                    count.distinct().ifPresent(named::addAll);
                }
            }
        }
        return named.stream();
    }

    /** The step's own filters, or its HAVING. */
    public static List<Condition> conditionsOf(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.filters();
        } else if (plan instanceof Plan.Filter filter) {
            return filter.filters();
        } else if (plan instanceof Plan.LeftJoin join) {
            return join.filters();
        }
        return plan instanceof Plan.Grouping grouping ? grouping.having() : List.of();
    }

    /** What the step itself computes: its assignments, sort keys, aggregates' arguments or list. */
    public static List<Value> valuesOf(Plan plan) {
        if (plan instanceof Plan.Bind bind) {
            return bind.assignments().stream().map(Assignment::value).toList();
        } else if (plan instanceof Plan.Select select) {
            return select.modifiers().order().stream()
                    .map(Modifiers.SortKey::value)
                    .toList();
        } else if (plan instanceof Plan.Grouping grouping) {
            return grouping.aggregations().stream()
                    .filter(Aggregation.Computed.class::isInstance)
                    .map(each -> ((Aggregation.Computed) each).argument())
                    .toList();
        }
        return plan instanceof Plan.Unwind unwind ? List.of(unwind.list()) : List.of();
    }
}
