package org.furql.internal.plan;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;

/**
 * The variables of a plan's rows.
 *
 * @param certain whether to give those that every row binds, or those that some row may bind
 */
record OutputVariables(boolean certain) implements Plan.Visitor<Set<Var>> {
    @Override
    public Set<Var> visit(Plan.Match match) {
        return all(match);
    }

    @Override
    public Set<Var> visit(Plan.Path path) {
        return all(path);
    }

    @Override
    public Set<Var> visit(Plan.Join join) {
        return all(join);
    }

    @Override
    public Set<Var> visit(Plan.Sequence sequence) {
        return all(sequence);
    }

    @Override
    public Set<Var> visit(Plan.Filter filter) {
        return all(filter);
    }

    @Override
    public Set<Var> visit(Plan.InGraph graph) {
        return all(graph);
    }

    @Override
    public Set<Var> visit(Plan.Table table) {
        Set<Var> variables = all(table);
        if (certain) {
            table.rows().forEach(row -> variables.retainAll(row.keySet()));
        }
        return variables;
    }

    @Override
    public Set<Var> visit(Plan.Unwind unwind) {
        return certain ? new LinkedHashSet<>() : all(unwind);
    }

    @Override
    public Set<Var> visit(Plan.Service service) {
        return certain ? new LinkedHashSet<>() : all(service);
    }

    @Override
    public Set<Var> visit(Plan.LeftJoin join) {
        return certain ? join.left().accept(this) : all(join);
    }

    @Override
    public Set<Var> visit(Plan.Minus minus) {
        return minus.left().accept(this);
    }

    @Override
    public Set<Var> visit(Plan.Union union) {
        if (!certain) {
            return all(union);
        }
        Set<Var> variables = union.branches().get(0).accept(this);
        union.branches().stream().skip(1).forEach(branch -> variables.retainAll(branch.accept(this)));
        return variables;
    }

    @Override
    public Set<Var> visit(Plan.Bind bind) {
        Set<Var> variables = bind.input().accept(this);
        for (Assignment assignment : bind.assignments()) {
            if (!certain || assignment.value().isCertain(variables)) {
                variables.add(assignment.variable());
            }
        }
        return variables;
    }

    @Override
    public Set<Var> visit(Plan.Grouping grouping) {
        return certain
                ? keptFrom(grouping.input(), grouping.keys())
                : new LinkedHashSet<>(grouping.accept(new BoundVariables()));
    }

    @Override
    public Set<Var> visit(Plan.Select select) {
        return certain ? keptFrom(select.input(), select.columns()) : new LinkedHashSet<>(select.columns());
    }

    @Override
    public Set<Var> visit(GradeBy grade) {
        return all(grade);
    }

    @Override
    public Set<Var> visit(LateralJoin join) {
        return all(join);
    }

    @Override
    public Set<Var> visit(CorrelatedSelect select) {
        return all(select);
    }

    @Override
    public Set<Var> visit(DefinedEdge edge) {
        return all(edge);
    }

    /** Those of its children, and its own. */
    private Set<Var> all(Plan plan) {
        Set<Var> variables = new LinkedHashSet<>();
        for (Plan child : plan.children()) {
            variables.addAll(child.accept(this));
        }
        variables.addAll(plan.accept(new BoundVariables()));
        return variables;
    }

    private Set<Var> keptFrom(Plan input, List<Var> kept) {
        Set<Var> variables = new LinkedHashSet<>(kept);
        variables.retainAll(input.accept(this));
        return variables;
    }
}
