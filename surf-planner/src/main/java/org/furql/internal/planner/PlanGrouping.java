package org.furql.internal.planner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.AggregateKind;
import org.furql.internal.physical.FlatOptional;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Logic;

/** Adds GROUP BY, with its aggregates, its statements and HAVING. */
final class PlanGrouping {
    /** A table of so many groups stays in the processor's cache, and is quick to merge with another thread's. */
    static final double FEW_GROUPS = 4096;

    private static final double MOST_PARTIAL_GROUPS = 200_000;

    /** A rewrite must at least halve the cost, since estimates are rough. */
    private static final double LEAST_GAIN = 2;

    private PlanGrouping() {}

    static void add(PipelineBuilder rows, Plan.Grouping grouping) {
        if (rows.isCorrelated()) {
            throw new IllegalStateException("a grouping must start its selection");
        }
        Optional<Plan> rewritten = cheaperForm(rows, grouping);
        if (rewritten.isPresent()) {
            rows.add(rewritten.get(), Demand.EVERY_ROW);
            return;
        }
        boolean mergeable = grouping.statements().isEmpty()
                && !rows.options().scored()
                && grouping.aggregations().stream()
                        .allMatch(each -> AggregateKind.of(each).isPresent());
        Demand demand = demandOf(grouping);
        boolean partitioned = GroupKeyPartitioning.addIfBetter(
                rows,
                grouping.input(),
                grouping.keys(),
                demand,
                mergeable ? FEW_GROUPS : 0,
                trial -> subplans(trial, grouping, true).cost());
        PipelineBuilder input = rows.continued();
        Optional<Var> degreeOfA = addInput(input, grouping, demand);
        PlanSubplans subplans = subplans(input, grouping, degreeOfA.isEmpty());
        Estimate groups =
                input.estimate().then(input.estimate().rows(), subplans.cost()).groupedBy(grouping.keys());
        PipelineBuilder having = rows.independent();
        having.seed(Variables.plus(grouping.outputs(), List.of(GroupingSpec.GROUP)), groups);
        PlanFilters.add(having, grouping.having(), Set.of());
        GroupingSpec spec = new GroupingSpec(
                grouping.keys(),
                grouping.aggregations(),
                grouping.statements(),
                subplans.all(),
                degreeOfA,
                mergeable && !partitioned && groups.rows() <= MOST_PARTIAL_GROUPS);
        rows.replaceRows(
                new Aggregate(input.build(input.present()), spec, having.build(grouping.outputs())),
                grouping.outputs(),
                having.estimate());
    }

    private static PlanSubplans subplans(PipelineBuilder input, Plan.Grouping grouping, boolean withStatements) {
        PlanSubplans subplans = new PlanSubplans(input, Dependencies.ofValues(grouping.values()));
        if (withStatements) {
            grouping.statements().forEach(statement -> subplans.add(statement.pattern()));
        }
        return subplans;
    }

    private static Optional<Plan> cheaperForm(PipelineBuilder rows, Plan.Grouping grouping) {
        if (rows.isTrial() || !rows.options().onIndex() || rows.options().logic() != Logic.GOEDEL) {
            return Optional.empty();
        }
        List<Plan> forms = PushAggregationBelowJoin.forms(grouping, rows::newVariable);
        double least = forms.isEmpty() ? 0 : cost(rows, grouping) / LEAST_GAIN;
        Optional<Plan> best = Optional.empty();
        for (Plan form : forms) {
            double cost = cost(rows, form);
            if (cost < least) {
                least = cost;
                best = Optional.of(form);
            }
        }
        return best;
    }

    private static double cost(PipelineBuilder rows, Plan plan) {
        return rows.trying(trial -> trial.add(plan, Demand.EVERY_ROW)).cost();
    }

    /** A statement, a least or greatest value and a count of distinct values are the same however often a row comes. */
    private static Demand demandOf(Plan.Grouping grouping) {
        Demand demand = Demand.bestFor(grouping.keys()).before(Dependencies.ofValues(grouping.values()));
        for (Aggregation aggregation : grouping.aggregations()) {
            boolean extreme = AggregateKind.of(aggregation)
                    .filter(kind -> kind == AggregateKind.MIN || kind == AggregateKind.MAX)
                    .isPresent();
            demand = extreme || !aggregation.compared().isEmpty() ? demand.and(aggregation.reads()) : Demand.EVERY_ROW;
        }
        for (Statement statement : grouping.statements()) {
            demand = demand.and(statement.over()).and(Variables.mentioned(statement.pattern()));
        }
        return demand;
    }

    /** Gives the variable with A's degree, if B and A run as one flat query. That tells nothing of A's triples. */
    private static Optional<Var> addInput(PipelineBuilder input, Plan.Grouping grouping, Demand demand) {
        PlanningOptions options = input.options();
        if (!options.isFlat() || !grouping.isFlat() || options.traced() || options.scored()) {
            input.add(grouping.input(), demand);
            return Optional.empty();
        }
        Plan.Match b = PlanMatch.ordered(input, (Plan.Match) grouping.input());
        Plan.Match unordered = (Plan.Match) grouping.statements().get(0).pattern();
        PipelineBuilder afterB = input.continued();
        afterB.seed(b.variables(), input.trying(trial -> PlanMatch.add(trial, b, demand)));
        Plan.Match a = PlanMatch.ordered(afterB, unordered);
        Estimate both = afterB.trying(trial -> PlanMatch.add(trial, new Plan.Match(a.edges(), a.filters()), demand));
        afterB.seed(a.variables(), both);
        PipelineBuilder filtersOfA = afterB.substituting(a);
        PlanFilters.add(filtersOfA, a.filters(), a.variables());
        Var degreeOfA = input.newVariable("degree of A");
        input.noteRead(b, Optional.of(a));
        input.charge(both.cost());
        PlanMatch.appendFlat(
                input, new FlatOptional(b, a, filtersOfA.build(Set.of()), degreeOfA), b, List.of(degreeOfA));
        return Optional.of(degreeOfA);
    }
}
