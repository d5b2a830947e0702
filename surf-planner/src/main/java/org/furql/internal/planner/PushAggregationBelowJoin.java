package org.furql.internal.planner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Divide;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_Multiply;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggregatorFactory;
import org.furql.internal.physical.AggregateKind;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/**
 * Sums up the part of a match that hangs on one variable before it is joined with the rest (Yan and Larson's eager
 * aggregation, 1995). Around a hub, that turns a product of two fan-outs into their sum.
 *
 * <pre>
 * COUNT(*) { ?a :p ?b . ?b :p ?c }
 *   →  SUM(?n) { ?a :p ?b { SELECT ?b (COUNT(*) AS ?n) { ?b :p ?c } GROUP BY ?b } }
 * </pre>
 *
 * It is unsafe under another logic than Gödel's, where two weak degrees may come to 0 and drop a row, and where an
 * aggregate reads the degree or variables of both parts.
 */
final class PushAggregationBelowJoin {
    /** Each form is planned on trial, so a larger match is left as it is. */
    private static final int MOST_EDGES = 12;

    private final Plan.Grouping grouping;
    private final Function<String, Var> newVariable;
    private final Var count;
    private final List<Aggregation> below = new ArrayList<>();
    private final List<Aggregation> above = new ArrayList<>();
    private final List<Assignment> averages = new ArrayList<>();

    private PushAggregationBelowJoin(Plan.Grouping grouping, Function<String, Var> newVariable) {
        this.grouping = grouping;
        this.newVariable = newVariable;
        count = newVariable.apply("count");
        below.add(new Aggregation.Count(count, Optional.empty(), Optional.empty()));
    }

    /** The grouping, rewritten at each variable where that can be done. */
    static List<Plan> forms(Plan.Grouping grouping, Function<String, Var> newVariable) {
        if (!(grouping.input() instanceof Plan.Match match)
                || match.edges().size() > MOST_EDGES
                || !grouping.statements().isEmpty()
                || !Dependencies.of(match).areVariablesOnly()
                || !grouping.values().stream().allMatch(Value::isPortable)
                || grouping.aggregations().stream()
                        .anyMatch(each -> AggregateKind.of(each).isEmpty()
                                || !match.variables().containsAll(each.reads()))) {
            return List.of();
        }
        List<Plan> forms = new ArrayList<>();
        for (Var joint : match.variables()) {
            List<List<Edge>> arms = MatchGraph.components(match.edges(), match.filters(), Set.of(joint), false);
            List<List<Edge>> keyless = arms.stream()
                    .filter(arm -> MatchGraph.variables(arm).contains(joint)
                            && MatchGraph.variables(arm).stream()
                                    .noneMatch(variable -> !variable.equals(joint)
                                            && grouping.keys().contains(variable)))
                    .toList();
            // Where no arm has a key, any one of them can stay above.
            List<List<Edge>> staying =
                    keyless.size() < arms.size() ? List.of(List.of()) : arms.size() > 1 ? arms : List.of();
            for (List<Edge> stays : staying) {
                List<Edge> pushed = keyless.stream()
                        .filter(arm -> !arm.equals(stays))
                        .flatMap(List::stream)
                        .toList();
                if (!pushed.isEmpty()) {
                    new PushAggregationBelowJoin(grouping, newVariable)
                            .rewritten(match, joint, pushed)
                            .ifPresent(forms::add);
                }
            }
        }
        return forms;
    }

    private Optional<Plan> rewritten(Plan.Match match, Var joint, List<Edge> pushed) {
        List<Edge> kept =
                match.edges().stream().filter(edge -> !pushed.contains(edge)).toList();
        Set<Var> keptVariables = MatchGraph.variables(kept);
        Set<Var> pushedVariables = MatchGraph.variables(pushed);
        Map<Boolean, List<Condition>> filters = match.filters().stream()
                .collect(Collectors.partitioningBy(filter ->
                        pushedVariables.containsAll(Dependencies.of(filter).variables())));
        List<Condition> keptFilters = requireNonNull(filters.get(false));
        if (!keptVariables.contains(joint)
                || !keptVariables.containsAll(Dependencies.of(keptFilters).variables())) {
            return Optional.empty();
        }
        for (Aggregation aggregation : grouping.aggregations()) {
            boolean isBelow = pushedVariables.containsAll(aggregation.reads());
            if (!isBelow && !keptVariables.containsAll(aggregation.reads())) {
                return Optional.empty();
            }
            split(aggregation, isBelow);
        }
        Plan groups = new Plan.Grouping(
                new Plan.Match(pushed, requireNonNull(filters.get(true))), List.of(joint), below, List.of(), List.of());
        Plan subquery = new Plan.Select(groups, List.copyOf(groups.outputs()), Modifiers.NONE);
        Plan whole = new Plan.Grouping(
                new Plan.Join(List.of(subquery, new Plan.Match(kept, keptFilters))),
                grouping.keys(),
                above,
                List.of(),
                List.of());
        whole = averages.isEmpty() ? whole : new Plan.Bind(whole, averages);
        return Optional.of(grouping.having().isEmpty() ? whole : new Plan.Filter(whole, grouping.having()));
    }

    private void split(Aggregation aggregation, boolean isBelow) {
        Var result = aggregation.variable();
        Expr argument = aggregation.computedOn().map(Value::expr).orElse(NodeValue.nvONE);
        above.add(
                switch (AggregateKind.of(aggregation).orElseThrow()) {
                    case COUNT -> sum(result, new ExprVar(count));
                    case SUM -> total(result, argument, isBelow);
                    case AVG -> average(result, argument, isBelow);
                    case MIN, MAX -> extreme((Aggregation.Computed) aggregation, isBelow);
                });
    }

    private Aggregation total(Var result, Expr argument, boolean isBelow) {
        if (!isBelow) {
            return sum(result, new E_Multiply(argument, new ExprVar(count)));
        }
        Var partial = newVariable.apply("sum");
        below.add(sum(partial, argument));
        return sum(result, new ExprVar(partial));
    }

    /** The average of no rows is 0. */
    private Aggregation average(Var result, Expr argument, boolean isBelow) {
        ExprVar total = new ExprVar(newVariable.apply("sum"));
        ExprVar rows = new ExprVar(newVariable.apply("count"));
        above.add(sum(rows.asVar(), new ExprVar(count)));
        averages.add(new Assignment(
                result,
                Value.of(new E_If(new E_Equals(rows, NodeValue.nvZERO), NodeValue.nvZERO, new E_Divide(total, rows)))));
        return total(total.asVar(), argument, isBelow);
    }

    private Aggregation extreme(Aggregation.Computed aggregation, boolean isBelow) {
        if (!isBelow) {
            return aggregation;
        }
        ExprVar partial = new ExprVar(newVariable.apply("extreme"));
        below.add(new Aggregation.Computed(partial.asVar(), aggregation.aggregator(), aggregation.argument()));
        return new Aggregation.Computed(
                aggregation.variable(), aggregation.aggregator().copy(new ExprList(partial)), Value.of(partial));
    }

    private static Aggregation sum(Var result, Expr argument) {
        return new Aggregation.Computed(result, AggregatorFactory.createSum(false, argument), Value.of(argument));
    }
}
