package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.AntiJoin;
import org.furql.internal.physical.Constants;
import org.furql.internal.physical.Grade;
import org.furql.internal.physical.Isolate;
import org.furql.internal.physical.LeftJoin;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Project;
import org.furql.internal.physical.Service;
import org.furql.internal.physical.Union;
import org.furql.internal.physical.Unwind;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Logic;

/**
 * Adds the operations for a logical plan to a pipeline, so that each row is joined with the plan's rows.
 *
 * @param filters are applied to the plan's rows. Inside a join, each runs as soon as its variables are bound.
 */
record PlanOperations(PipelineBuilder rows, Demand demand, List<Condition> filters)
        implements Plan.Visitor<PipelineBuilder> {
    /** The elements that a list is taken to have. */
    private static final double LIST_LENGTH = 100;

    @Override
    public PipelineBuilder visit(Plan.Match match) {
        return new PlanJoin(rows, demand, List.of(match), filters).add();
    }

    @Override
    public PipelineBuilder visit(Plan.Join join) {
        return new PlanJoin(rows, demand, join.parts(), filters).add();
    }

    @Override
    public PipelineBuilder visit(Plan.Path path) {
        PlanPath.add(rows, path);
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.Table table) {
        if (!table.equals(Plan.Table.UNIT)) {
            boolean starts = rows.isAtStart();
            PipelineBuilder source = starts ? rows : rows.independent();
            int size = table.rows().size();
            source.append(
                    new Constants(table),
                    table.variables(),
                    Estimate.UNIT.then(size, 0).binding(table.certainOutputs(), variable -> Domain.of(size)));
            if (!starts) {
                PlanHashJoin.onSharedVariables(rows, source, table);
            }
        }
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.Service service) {
        List<Var> keys =
                service.variables().stream().filter(rows.estimate()::binds).toList();
        rows.append(new Service(service, keys), service.variables(), rows.estimate());
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.Sequence sequence) {
        rows.add(sequence.first(), Demand.EVERY_ROW);
        return sequence.second().accept(this);
    }

    @Override
    public PipelineBuilder visit(Plan.Unwind unwind) {
        PlanSubplans subplans = new PlanSubplans(rows, Dependencies.of(unwind));
        rows.append(
                new Unwind(unwind, subplans.all()),
                unwind.outputs(),
                rows.estimate().then(rows.estimate().rows() * LIST_LENGTH, subplans.cost()));
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.Union union) {
        List<PipelineBuilder> branches = new ArrayList<>();
        double found = 0;
        double cost = 0;
        for (Plan plan : union.branches()) {
            PipelineBuilder branch = rows.nested();
            branch.add(plan, demandBeforeFilters());
            branches.add(branch);
            found += branch.estimate().rows();
            cost += branch.estimate().cost();
        }
        List<Pipeline> pipelines = IntStream.range(0, branches.size())
                .mapToObj(i ->
                        branches.get(i).build(rows.takenFrom(union.branches().get(i), VariableMask.NONE)))
                .toList();
        Function<Var, Domain> domains = variable -> Domain.of(branches.stream()
                .mapToDouble(branch -> branch.estimate().domain(variable).distinct())
                .sum());
        rows.append(
                new Union(pipelines),
                union.outputs(),
                rows.estimate().then(found, cost).binding(union.certainOutputs(), domains));
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.InGraph graph) {
        return new PlanJoin(rows, demand, List.of(graph), filters).add();
    }

    @Override
    public PipelineBuilder visit(Plan.Filter filter) {
        Dependencies reads = Dependencies.of(filter);
        return isolated(filter, reads.variables(), inner -> {
            if (reads.readsDegree()) {
                inner.add(filter.input(), Demand.EVERY_ROW);
                PlanFilters.add(inner, filter.filters(), Set.of());
            } else {
                filter.input().accept(new PlanOperations(inner, demandBeforeFilters(), filter.filters()));
            }
        });
    }

    @Override
    public PipelineBuilder visit(Plan.Bind bind) {
        Dependencies reads = Dependencies.of(bind);
        return isolated(bind, reads.variables(), inner -> {
            inner.add(bind.input(), demandBeforeFilters().before(reads).and(assigned(bind.assignments())));
            project(inner, bind.assignments());
        });
    }

    private static List<Var> assigned(List<Assignment> assignments) {
        return assignments.stream().map(Assignment::variable).toList();
    }

    /** A pattern in an assignment sees the assignments before it, so it starts a projection of its own. */
    static void project(PipelineBuilder rows, List<Assignment> assignments) {
        for (int from = 0, until; from < assignments.size(); from = until) {
            until = from + 1;
            while (until < assignments.size()
                    && Dependencies.ofValues(List.of(assignments.get(until).value()))
                            .patterns()
                            .isEmpty()) {
                until++;
            }
            List<Assignment> some = assignments.subList(from, until);
            PlanSubplans subplans = new PlanSubplans(
                    rows,
                    Dependencies.ofValues(some.stream().map(Assignment::value).toList()));
            Estimate after = rows.estimate().then(rows.estimate().rows(), subplans.cost());
            for (Assignment assignment : some) {
                if (assignment.value().isCertain(after.bound().keySet())) {
                    Domain domain = Domain.of(after.distinct(
                            Dependencies.ofValues(List.of(assignment.value())).variables()));
                    after = after.binding(List.of(assignment.variable()), variable -> domain);
                }
            }
            rows.append(new Project(some, subplans.all()), assigned(some), after);
        }
    }

    @Override
    public PipelineBuilder visit(Plan.LeftJoin join) {
        Dependencies reads = Dependencies.of(join);
        Set<Var> seen = Variables.plus(reads.variables(), Variables.mentioned(join.right()));
        return isolated(join, seen, left -> {
            left.add(join.left(), Demand.EVERY_ROW);
            PipelineBuilder right = left.nested();
            join.right().accept(new PlanOperations(right, Demand.EVERY_ROW, join.filters()));
            Estimate before = left.estimate();
            left.append(
                    new LeftJoin(right.build(left.takenFrom(join.right(), VariableMask.NONE))),
                    join.right().outputs(),
                    before.then(
                            Math.max(before.rows(), right.estimate().rows()),
                            right.estimate().cost()));
        });
    }

    /** A variable that every match binds can be passed in. Of any other, only the match can tell if it is shared. */
    @Override
    public PipelineBuilder visit(Plan.Minus minus) {
        Set<Var> seen = Variables.mentioned(minus.right());
        return isolated(minus, seen, left -> {
            left.add(minus.left(), demandBeforeFilters().and(seen));
            Set<Var> doubtful = minus.right().outputs();
            Set<Var> certain = minus.right().certainOutputs();
            doubtful.removeAll(certain);
            VariableMask mask = left.mask(doubtful);
            PipelineBuilder right = left.masked(mask, true);
            right.add(minus.right(), Demand.bestFor(mask.hidden()));
            PlanSubplans.Sized best = PlanSubplans.sized(left, right, minus.right(), mask.hidden());
            left.append(
                    new AntiJoin(best.subplan(), left.mask(certain).hidden(), mask),
                    List.of(),
                    left.estimate().then(left.estimate().rows(), best.cost()));
        });
    }

    @Override
    public PipelineBuilder visit(Plan.Grouping grouping) {
        PlanGrouping.add(rows, grouping);
        return filtered();
    }

    @Override
    public PipelineBuilder visit(Plan.Select select) {
        PlanSelect.add(rows, select);
        return filtered();
    }

    @Override
    public PipelineBuilder visit(GradeBy grade) {
        PipelineBuilder input = rows.continued();
        input.add(grade.input(), Demand.EVERY_ROW);
        PlanSubplans subplans = new PlanSubplans(input, Dependencies.of(grade));
        rows.replaceRows(
                new Grade(input.build(input.present()), grade.degree(), subplans.all(), grade.span()),
                input.present(),
                input.estimate().then(input.estimate().rows(), subplans.cost()));
        return filtered();
    }

    @Override
    public PipelineBuilder visit(LateralJoin join) {
        return isolated(join, Variables.mentioned(join.right()), left -> {
            left.add(join.left(), Demand.EVERY_ROW);
            PipelineBuilder right = left.substituting(join.right());
            right.add(join.right(), Demand.EVERY_ROW);
            Estimate found = right.estimate();
            left.append(
                    new Isolate(right.build(left.takenFrom(join.right(), VariableMask.NONE)), VariableMask.NONE, true),
                    join.right().outputs(),
                    left.estimate()
                            .then(found.rows(), found.cost())
                            .binding(join.right().certainOutputs(), found::domain));
        });
    }

    @Override
    public PipelineBuilder visit(CorrelatedSelect select) {
        PlanApply.add(rows, select);
        return filtered();
    }

    @Override
    public PipelineBuilder visit(DefinedEdge edge) {
        return new PlanJoin(rows, demand, List.of(edge), filters).add();
    }

    /** Adds a step over an input, shielded from the variables and the degree of what was joined before. */
    private PipelineBuilder isolated(Plan step, Set<Var> seen, Consumer<PipelineBuilder> operations) {
        Set<Var> doubtful = rows.presentAmong(seen);
        if (!doubtful.isEmpty()) {
            doubtful.removeAll(step.children().get(0).certainOutputs());
        }
        VariableMask mask = rows.mask(doubtful);
        boolean fromDegreeOne = !rows.degreeIsOne() && readsDegree(step);
        if (mask.hidden().isEmpty() && !fromDegreeOne) {
            operations.accept(rows);
            return filtered();
        }
        PipelineBuilder inner = rows.masked(mask, fromDegreeOne);
        operations.accept(inner);
        Estimate found = inner.estimate();
        rows.append(
                new Isolate(inner.build(rows.takenFrom(step, mask)), mask, fromDegreeOne),
                step.outputs(),
                rows.estimate().then(found.rows(), found.cost()).binding(step.certainOutputs(), found::domain));
        return filtered();
    }

    /** Outside Gödel's logic, a left row and its match may come to 0, which is no match. So OPTIONAL reads it too. */
    private boolean readsDegree(Plan step) {
        return Dependencies.of(step).readsDegree()
                || (step instanceof Plan.LeftJoin && rows.options().logic() != Logic.GOEDEL);
    }

    /** What was joined before counts too, since a masked pattern's rows must agree with it. */
    private Demand demandBeforeFilters() {
        return demand.bestOnly() ? demand.before(Dependencies.of(filters)).and(rows.present()) : demand;
    }

    private PipelineBuilder filtered() {
        PlanFilters.add(rows, filters, Set.of());
        return rows;
    }
}
