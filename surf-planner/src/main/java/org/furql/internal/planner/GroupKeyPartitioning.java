package org.furql.internal.planner;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.KeyScan;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Runs a grouping or a DISTINCT for a few values of one key at a time. Groups are then complete one after another, so
 * that their tables stay small, a LIMIT can end the work, and several cores can share it.
 *
 * <pre>group by ?a (?b :date ?d . ?a :likes ?b)  →  for each ?a: group (?a :likes ?b . ?b :date ?d)</pre>
 */
final class GroupKeyPartitioning {
    /** The cost of one insertion into a hash table of all groups, in rows touched. */
    private static final double HASH_COST = 2;

    /** Partition by the group key unless that costs more than this factor times the best join order. */
    private static final double MOST_EXTRA_COST = 3;

    private GroupKeyPartitioning() {}

    /**
     * Adds a scan of the key that has the fewest values to try, if that pays.
     *
     * @param fewGroups up to so many groups are better kept in one table
     * @param ownCost gives the further cost of the grouping, for the rows of its input. Without partitions, one thread
     *     bears it.
     */
    static boolean addIfBetter(
            PipelineBuilder rows,
            Plan input,
            List<Var> keys,
            Demand demand,
            double fewGroups,
            ToDoubleFunction<PipelineBuilder> ownCost) {
        if (!rows.isAtStart()
                || rows.isTrial()
                || rows.options().strategy() == PlanningOptions.Strategy.FLAT
                || rows.options().onScans()) {
            return false;
        }
        Optional<KeyScan> best = edgesOfEveryRow(input)
                .filter(edge -> edge.triple().getPredicate().isURI())
                .flatMap(edge -> keys.stream().filter(ends(edge)::contains).map(key -> new KeyScan(key, edge)))
                .min(Comparator.comparingDouble(scan -> rows.estimator().distinct(scan.edge(), scan.key())));
        if (best.isEmpty()) {
            return false;
        }
        double[] serial = new double[1];
        Estimate plain = rows.trying(trial -> {
            trial.add(input, demand);
            serial[0] = HASH_COST * trial.estimate().rows() + ownCost.applyAsDouble(trial);
        });
        Estimate partitioned = rows.trying(trial -> {
            append(trial, best.get());
            trial.add(input, demand);
        });
        boolean pays =
                plain.distinct(keys) > fewGroups && partitioned.cost() <= MOST_EXTRA_COST * (plain.cost() + serial[0]);
        if (pays) {
            append(rows, best.get());
        }
        return pays;
    }

    private static void append(PipelineBuilder rows, KeyScan scan) {
        double values = rows.estimator().distinct(scan.edge(), scan.key());
        List<Var> key = List.of(scan.key());
        rows.append(scan, key, rows.estimate().then(values, values).binding(key, variable -> Domain.of(values)));
    }

    static Set<Var> ends(Edge edge) {
        return Variables.among(edge.triple().getSubject(), edge.triple().getObject());
    }

    /**
     * The patterns that each row of a plan has matched, and whose variables may be bound before the plan runs. The
     * second of a sequence is left out, since the order of the first one's rows shows.
     */
    static Stream<Edge> edgesOfEveryRow(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.edges().stream();
        } else if (plan instanceof Plan.Join join && !(join.parts().get(0) instanceof Plan.Grouping)) {
            return join.parts().stream().flatMap(GroupKeyPartitioning::edgesOfEveryRow);
        }
        return extendsItsFirstChild(plan) ? edgesOfEveryRow(plan.children().get(0)) : Stream.empty();
    }

    static boolean extendsItsFirstChild(Plan plan) {
        return plan instanceof Plan.Filter
                || plan instanceof Plan.Bind
                || plan instanceof Plan.LeftJoin
                || plan instanceof Plan.Minus
                || plan instanceof Plan.Sequence;
    }
}
