package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.physical.Distinct;
import org.furql.internal.physical.Score;
import org.furql.internal.physical.Select;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.SortKey;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** Adds a query or a subquery: its pattern, then CUT, DISTINCT, the ranking, OFFSET and LIMIT. */
final class PlanSelect {
    /** A subquery runs for each new key, and not once for all, only if that is expected to halve its cost. */
    private static final double LEAST_GAIN = 2;

    private final Plan.Select select;
    private final Modifiers modifiers;
    private final Set<Var> sortedBy;

    private PlanSelect(Plan.Select select) {
        this.select = select;
        this.modifiers = select.modifiers();
        this.sortedBy = Dependencies.of(select).variables();
    }

    static void add(PipelineBuilder rows, Plan.Select select) {
        PlanSelect planned = new PlanSelect(select);
        if (rows.isAtStart()) {
            planned.addTo(rows);
            return;
        }
        List<Var> keys = planned.keysToPushIn(rows);
        PipelineBuilder build = keys.isEmpty() ? rows.independent() : seeded(rows, keys);
        planned.addTo(build);
        if (keys.isEmpty()) {
            PlanHashJoin.onSharedVariables(rows, build, select);
        } else {
            PlanHashJoin.add(rows, build, select, keys, true);
        }
    }

    /** Adds it to a pipeline that has nothing but its arguments, and that is run for one row of them at a time. */
    static void addAlone(PipelineBuilder rows, Plan.Select select) {
        new PlanSelect(select).addTo(rows);
    }

    /** The bound variables by which the subquery is better run piece by piece. A slice depends on all its rows. */
    private List<Var> keysToPushIn(PipelineBuilder rows) {
        if (rows.isTrial()
                || rows.options().onScans()
                || modifiers.ranked()
                || modifiers.end() < Long.MAX_VALUE
                || modifiers.offset() > 0) {
            return List.of();
        }
        List<Var> keys = select.columns().stream()
                .filter(rows.estimate()::binds)
                .filter(restrictable(select.input())::contains)
                .toList();
        boolean pays = !keys.isEmpty()
                && LEAST_GAIN * seeded(rows, keys).trying(this::addTo).cost()
                        < rows.independent().trying(this::addTo).cost();
        return pays ? keys : List.of();
    }

    /**
     * The variables for which the plan's rows with one value are those that it gives when it starts from that value.
     */
    private static Set<Var> restrictable(Plan plan) {
        if (plan instanceof Plan.Grouping grouping) {
            Set<Var> keys = restrictable(grouping.input());
            keys.retainAll(grouping.keys());
            return keys;
        } else if (GroupKeyPartitioning.extendsItsFirstChild(plan)) {
            return restrictable(plan.children().get(0));
        }
        return GroupKeyPartitioning.edgesOfEveryRow(plan)
                .flatMap(edge -> GroupKeyPartitioning.ends(edge).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static PipelineBuilder seeded(PipelineBuilder rows, List<Var> keys) {
        Estimate values = rows.estimate().groupedBy(keys);
        PipelineBuilder build = rows.independent();
        build.seed(keys, new Estimate(values.rows(), 0, values.bound()));
        return build;
    }

    private void addTo(PipelineBuilder rows) {
        double runs = Math.max(1, rows.estimate().rows());
        PipelineBuilder body = rows.continued();
        List<Var> variants = sortedBy.stream()
                .filter(variable -> !select.columns().contains(variable) && !isScore(body, variable))
                .toList();
        boolean hasVariants = modifiers.distinct() && !variants.isEmpty();
        if (modifiers.ranked()) {
            addSorted(body, variants, hasVariants ? Long.MAX_VALUE : modifiers.end());
        } else {
            addRows(body, variants);
        }
        PipelineBuilder whole = body;
        if (hasVariants && modifiers.ranked()) {
            // An answer sorts as the first of its variants does.
            whole = rows.continued();
            whole.replaceRows(
                    new Distinct(body.build(select.columns()), select.columns(), List.of(), Long.MAX_VALUE),
                    body.presentAmong(select.columns()),
                    body.estimate());
        }
        Estimate found = whole.estimate().keeping(select.columns()::contains);
        rows.replaceRows(
                new Select(whole.build(select.columns()), modifiers.cut(), modifiers.offset(), modifiers.limit()),
                whole.presentAmong(select.columns()),
                found.then(Math.min(found.rows(), runs * (double) modifiers.limit()), 0));
    }

    private void addSorted(PipelineBuilder rows, List<Var> variants, long wanted) {
        PipelineBuilder input = rows.continued();
        addRows(input, variants);
        List<Assignment> computed = new ArrayList<>();
        List<SortKey> keys = new ArrayList<>();
        for (Modifiers.SortKey key : modifiers.order()) {
            Optional<Var> plain = key.value().asVariable();
            Var variable = plain.orElseGet(() -> rows.newVariable("key"));
            keys.add(new SortKey(variable, key.descending(), key.collation()));
            if (plain.isEmpty()) {
                computed.add(new Assignment(variable, key.value()));
            }
        }
        PlanOperations.project(input, computed);
        PlanningOptions options = rows.options();
        // The weak matches of a distinct answer add to its quality scores.
        boolean raises = keys.isEmpty() && wanted < Long.MAX_VALUE && !(modifiers.distinct() && options.scored());
        Estimate found = input.estimate();
        rows.replaceRows(
                new Sort(
                        input.build(input.present()),
                        keys,
                        options.tiesByTerm() ? select.columns() : List.of(),
                        wanted,
                        raises),
                input.presentAmong(select.columns()),
                found.then(Math.min(found.rows(), Math.max(1, rows.estimate().rows()) * (double) wanted), 0));
    }

    private void addRows(PipelineBuilder rows, List<Var> variants) {
        List<Var> scores = Variables.plus(select.columns(), sortedBy).stream()
                .filter(variable -> isScore(rows, variable))
                .toList();
        if (modifiers.distinct()) {
            addDistinct(
                    rows,
                    select.columns().stream()
                            .filter(column -> !scores.contains(column))
                            .toList(),
                    variants);
        } else {
            rows.add(select.input(), Demand.EVERY_ROW);
        }
        if (!scores.isEmpty()) {
            rows.append(new Score(scores), scores, rows.estimate());
        }
    }

    private void addDistinct(PipelineBuilder rows, List<Var> columns, List<Var> variants) {
        Set<Var> kept = Variables.plus(columns, variants);
        Demand demand = Demand.bestFor(kept);
        if (rows.options().onIndex()) {
            GroupKeyPartitioning.addIfBetter(
                    rows, select.input(), columns, demand, PlanGrouping.FEW_GROUPS, input -> 0);
        }
        PipelineBuilder input = rows.continued();
        input.add(select.input(), demand);
        boolean mayStop = modifiers.order().isEmpty()
                && !rows.options().tiesByTerm()
                && !rows.options().scored();
        Estimate answers = input.estimate().groupedBy(kept);
        rows.replaceRows(
                new Distinct(input.build(kept), columns, variants, mayStop ? modifiers.end() : Long.MAX_VALUE),
                input.presentAmong(kept),
                new Estimate(answers.rows(), input.estimate().cost(), answers.bound()));
    }

    private static boolean isScore(PipelineBuilder rows, Var variable) {
        return rows.options().scored() && variable.getVarName().startsWith(QualityClause.COLUMN);
    }
}
