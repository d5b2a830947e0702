package org.furql.internal.planner;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.physical.Apply;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.plan.CorrelatedSelect;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Variables;

/** Adds the plans that run for each row by itself: a subquery inside LATERAL, and the body of a defined relation. */
final class PlanApply {
    private PlanApply() {}

    /** The subquery takes its arguments as the row before LATERAL had them, whatever has been joined since. */
    static void add(PipelineBuilder rows, CorrelatedSelect correlated) {
        Map<Var, Var> holders = rows.substitutedAmong(Set.copyOf(correlated.arguments()));
        Map<Var, Node> arguments = new LinkedHashMap<>();
        correlated.arguments().stream()
                .filter(holders::containsKey)
                .forEach(variable -> arguments.put(variable, holders.get(variable)));
        arguments.values().retainAll(rows.present());
        PipelineBuilder inner = seeded(rows, arguments, Optional.empty());
        inner.substitute(arguments.keySet());
        PlanSelect.addAlone(inner, correlated.select());
        Map<Var, Var> results = new LinkedHashMap<>();
        inner.presentAmong(correlated.outputs()).forEach(column -> results.put(column, column));
        append(
                rows,
                new Apply(inner.build(results.keySet()), arguments, results, Optional.empty(), Optional.empty()),
                correlated,
                results.keySet(),
                inner.estimate());
    }

    /** Where only the best row counts anyway, a pair may come more than once. */
    static void add(PipelineBuilder rows, DefinedEdge edge, Demand demand) {
        DefinedRelation relation = edge.relation();
        Map<Var, Node> arguments = new LinkedHashMap<>();
        Map<Var, Var> results = new LinkedHashMap<>();
        BiConsumer<Var, Node> end = (own, outer) -> {
            if (!outer.isVariable() || rows.present().contains(outer)) {
                arguments.put(own, outer);
            }
            if (outer.isVariable()) {
                results.put(own, Var.alloc(outer));
            }
        };
        end.accept(relation.subject(), edge.subject());
        end.accept(relation.object(), edge.object());
        // With the number of its row in each, the pairs of many rows can be found at once.
        Optional<Var> row = arguments.values().stream().anyMatch(Node::isVariable)
                ? Optional.of(rows.newVariable("row"))
                : Optional.empty();
        List<Var> columns = List.copyOf(
                Variables.plus(relation.pairs().columns(), row.stream().toList()));
        PipelineBuilder inner = seeded(rows, arguments, row);
        if (demand.bestOnly() && edge.role().equals(Role.GRADED)) {
            inner.add(relation.body(), Demand.bestFor(columns));
        } else {
            PlanSelect.addAlone(
                    inner,
                    new Plan.Select(relation.body(), columns, relation.pairs().modifiers()));
        }
        append(
                rows,
                new Apply(inner.build(columns), arguments, results, row, Optional.of(edge)),
                edge,
                edge.outputs(),
                inner.estimate());
    }

    /** An empty pipeline that is run once for each of the rows. */
    private static PipelineBuilder seeded(PipelineBuilder rows, Map<Var, Node> arguments, Optional<Var> row) {
        Estimate before = rows.estimate();
        Map<Var, Domain> bound = new HashMap<>();
        arguments.forEach((own, outer) -> {
            if (before.binds(outer)) {
                bound.put(own, outer.isVariable() ? before.domain(Var.alloc(outer)) : Domain.of(1));
            }
        });
        row.ifPresent(number -> bound.put(number, Domain.of(before.rows())));
        PipelineBuilder inner = rows.independent();
        inner.seed(Variables.plus(arguments.keySet(), row.stream().toList()), new Estimate(before.rows(), 0, bound));
        return inner;
    }

    private static void append(PipelineBuilder rows, Apply apply, Plan plan, Set<Var> written, Estimate found) {
        Map<Var, Domain> domains = new HashMap<>();
        apply.results().forEach((own, outer) -> domains.put(outer, found.domain(own)));
        Estimate before = rows.estimate();
        rows.append(
                apply,
                written,
                before.then(found.rows(), before.rows() + found.cost())
                        .binding(plan.certainOutputs(), variable -> domains.getOrDefault(variable, Domain.of(1))));
    }

    /** How a search finds the pairs of a relation. The builder of all of them tells how many there are. */
    static PathLookups.Pairs pairs(PipelineBuilder all, DefinedRelation relation) {
        Function<Var, Pipeline> from = end -> {
            PipelineBuilder some = all.independent();
            some.seed(List.of(end), Estimate.UNIT.binding(List.of(end), variable -> Domain.of(1)));
            PlanSelect.addAlone(some, relation.pairs());
            return some.build(relation.pairs().columns());
        };
        PlanSelect.addAlone(all, relation.pairs());
        return new PathLookups.Pairs(
                relation,
                from.apply(relation.subject()),
                from.apply(relation.object()),
                all.build(relation.pairs().columns()));
    }
}
