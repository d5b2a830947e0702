package org.furql.internal.planner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.HashJoin;
import org.furql.internal.physical.HashValue;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/**
 * Joins a part through a hash table, where to run it for each row would repeat work.
 *
 * <pre>
 * ?a :x ?x . ?b :y ?y FILTER (?x + 1 = ?y)
 *   →  ?a :x ?x, hash of ?x + 1, hash join (?b :y ?y, hash of ?y), filter
 * </pre>
 *
 * The part then runs by itself, so it must read nothing of the rows but the variables that it always binds.
 */
final class PlanHashJoin {
    /** A table is built only if that is expected to save at least half of the work. */
    private static final double LEAST_GAIN = 2;

    private PlanHashJoin() {}

    /** Tells whether it has added the part. */
    static boolean addIfBetter(PipelineBuilder rows, Plan part, List<Condition> filters, Set<Var> stillToBind) {
        if (rows.isAtStart() || part instanceof Plan.Service) {
            return false;
        }
        boolean unlinked = rows.presentAmong(Variables.mentioned(part)).isEmpty();
        Optional<EqualValues> equality = unlinked ? equalityWith(rows, part, filters, stillToBind) : Optional.empty();
        if (equality.isPresent()) {
            PipelineBuilder build = alone(rows, part);
            Var hash = rows.newVariable("hash");
            addHash(rows, equality.get().left(), equality.get().cypher(), hash);
            addHash(build, equality.get().right(), equality.get().cypher(), hash);
            add(rows, build, part, List.of(hash), false);
            return true;
        }
        boolean candidate = part instanceof DefinedEdge
                ? !rows.isTrial()
                : unlinked ? part instanceof Plan.Match && !rows.options().isFlat() : isClosedGraph(rows, part);
        if (!candidate || rows.estimate().rows() <= 1 || (rows.isTrial() && unlinked)) {
            return false;
        }
        Estimate nested = rows.trying(trial -> addPlainly(trial, part));
        Estimate once = rows.independent().trying(trial -> addPlainly(trial, part));
        if (LEAST_GAIN * (once.cost() + rows.estimate().rows() + nested.rows()) >= nested.cost()) {
            return false;
        }
        onSharedVariables(rows, alone(rows, part), part);
        return true;
    }

    private static PipelineBuilder alone(PipelineBuilder rows, Plan part) {
        PipelineBuilder build = rows.independent();
        addPlainly(build, part);
        return build;
    }

    private static void addPlainly(PipelineBuilder rows, Plan part) {
        PlanJoin.addNested(rows, part, Demand.EVERY_ROW);
    }

    private static Optional<EqualValues> equalityWith(
            PipelineBuilder rows, Plan part, List<Condition> filters, Set<Var> stillToBind) {
        Set<Var> own = part.outputs();
        own.removeIf(variable ->
                stillToBind.contains(variable) && !part.certainOutputs().contains(variable));
        return filters.stream()
                .flatMap(filter -> EqualValues.of(filter).stream())
                .flatMap(sides -> sides.withRightIn(own).stream())
                .filter(sides ->
                        rows.presentAmong(EqualValues.reads(sides.left())).equals(EqualValues.reads(sides.left()))
                                && EqualValues.reads(sides.left()).stream()
                                        .allMatch(variable ->
                                                rows.estimate().binds(variable) || !stillToBind.contains(variable)))
                .findFirst();
    }

    /**
     * A pattern in every named graph, which no index can search for a term. Under EXISTS, only plain matches give the
     * same without the row around them.
     */
    private static boolean isClosedGraph(PipelineBuilder rows, Plan part) {
        if (!(part instanceof Plan.InGraph graph) || rows.estimate().binds(graph.name())) {
            return false;
        }
        Parts inside = new Parts(graph.input());
        return rows.substitutedAmong(Variables.mentioned(part)).isEmpty()
                ? !inside.has(Plan.Service.class)
                : inside.plans().stream().allMatch(PlanHashJoin::isPlain);
    }

    private static boolean isPlain(Plan plan) {
        return plan instanceof Plan.Join
                || plan instanceof Plan.Union
                || (plan instanceof Plan.Match match
                        && Dependencies.of(match).areVariablesOnly()
                        && match.variables().containsAll(Dependencies.of(match).variables()));
    }

    private static void addHash(PipelineBuilder rows, Value value, boolean cypher, Var hash) {
        Estimate before = rows.estimate();
        PlanSubplans properties = new PlanSubplans(rows, Dependencies.ofValues(List.of(value)));
        Domain domain = Domain.of(before.distinct(EqualValues.reads(value)));
        rows.append(
                new HashValue(value, cypher, hash),
                List.of(hash),
                before.then(before.rows(), before.rows() + properties.cost())
                        .binding(List.of(hash), variable -> domain));
    }

    /** The keys are the variables that both sides always bind. Without any, one that they may bind still narrows. */
    static void onSharedVariables(PipelineBuilder rows, PipelineBuilder build, Plan part) {
        Set<Var> shared = rows.presentAmong(build.presentAmong(part.outputs()));
        List<Var> keys = shared.stream()
                .filter(variable ->
                        rows.estimate().binds(variable) && build.estimate().binds(variable))
                .toList();
        add(rows, build, part, keys.isEmpty() ? shared.stream().limit(1).toList() : keys, false);
    }

    static void add(PipelineBuilder rows, PipelineBuilder build, Plan part, List<Var> keys, boolean lateral) {
        Estimate before = rows.estimate();
        Estimate built = build.estimate();
        Set<Var> columns = build.presentAmong(Variables.plus(part.outputs(), keys));
        double found = before.rows() * built.rows() * before.agreement(built, keys);
        rows.append(
                new HashJoin(build.build(columns), keys, List.copyOf(rows.presentAmong(columns)), lateral),
                columns,
                before.then(found, built.cost() + (keys.isEmpty() ? 0 : built.rows() + before.rows()) + found)
                        .binding(part.certainOutputs(), built::domain));
    }
}
