package org.furql.internal.plan;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;

/** The variables that a plan binds itself, its children aside. */
final class BoundVariables implements Plan.Visitor<Collection<Var>> {
    @Override
    public Collection<Var> visit(Plan.Match match) {
        return match.variables();
    }

    @Override
    public Collection<Var> visit(Plan.Path path) {
        return Variables.plus(
                Variables.among(path.subject(), path.object()),
                path.name().stream().toList());
    }

    @Override
    public Collection<Var> visit(Plan.Table table) {
        return table.variables();
    }

    @Override
    public Collection<Var> visit(Plan.Unwind unwind) {
        return List.of(unwind.element());
    }

    @Override
    public Collection<Var> visit(Plan.Bind bind) {
        return bind.assignments().stream().map(Assignment::variable).toList();
    }

    @Override
    public Collection<Var> visit(Plan.InGraph graph) {
        return Variables.among(graph.name());
    }

    @Override
    public Collection<Var> visit(Plan.Service service) {
        return service.variables();
    }

    @Override
    public Collection<Var> visit(Plan.Grouping grouping) {
        return Variables.plus(
                grouping.keys(),
                Stream.concat(
                                grouping.aggregations().stream().map(Aggregation::variable),
                                grouping.statements().stream().flatMap(statement -> statement.value().stream()))
                        .toList());
    }

    @Override
    public Collection<Var> visit(Plan.Select select) {
        return select.columns();
    }

    @Override
    public Collection<Var> visit(Plan.Join join) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(Plan.Sequence sequence) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(Plan.LeftJoin join) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(Plan.Minus minus) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(Plan.Union union) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(Plan.Filter filter) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(GradeBy grade) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(LateralJoin join) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(CorrelatedSelect select) {
        return List.of();
    }

    @Override
    public Collection<Var> visit(DefinedEdge edge) {
        return edge.edge().variables();
    }
}
