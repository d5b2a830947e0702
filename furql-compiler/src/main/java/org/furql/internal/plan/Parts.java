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
            plans.addAll(plan.children());
            plan.definitions().forEach(relation -> plans.add(relation.pairs()));
            Dependencies inputs = Dependencies.of(plan);
            plans.addAll(inputs.patterns());
            values.addAll(inputs.values());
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
        List<Var> named = new ArrayList<>(plan.accept(new BoundVariables()));
        if (plan instanceof Plan.Path path) {
            path.name()
                    .filter(Variables.among(path.subject(), path.object())::contains)
                    .ifPresent(named::add);
        } else if (plan instanceof Plan.Grouping grouping) {
            grouping.statements().forEach(statement -> named.addAll(statement.over()));
            grouping.aggregations().forEach(aggregation -> named.addAll(aggregation.compared()));
        }
        return named.stream();
    }
}
