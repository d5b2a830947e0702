package org.furql.internal.plan;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/** Which variables a plan binds and reads. Each answer is a new set, in the order of the plan. */
public final class Variables {
    private Variables() {}

    /** The nodes that are variables. */
    public static Set<Var> among(Node... nodes) {
        Set<Var> variables = new LinkedHashSet<>();
        for (Node node : nodes) {
            if (node.isVariable()) {
                variables.add(Var.alloc(node));
            }
        }
        return variables;
    }

    /** A new set with the variables of both. */
    public static Set<Var> plus(Collection<Var> first, Collection<Var> second) {
        Set<Var> both = new LinkedHashSet<>(first);
        both.addAll(second);
        return both;
    }

    /** Those that every row binds. */
    public static Set<Var> certain(Plan plan) {
        Set<Var> variables = new LinkedHashSet<>();
        if (plan instanceof Plan.Table table) {
            variables.addAll(table.variables());
            table.rows().forEach(row -> variables.retainAll(row.keySet()));
        } else if (plan instanceof Plan.Union union) {
            variables.addAll(certain(union.branches().get(0)));
            union.branches().stream().skip(1).forEach(branch -> variables.retainAll(certain(branch)));
        } else if (plan instanceof Plan.Grouping grouping) {
            variables.addAll(grouping.keys());
            variables.retainAll(certain(grouping.input()));
        } else if (plan instanceof Plan.Select select) {
            variables.addAll(select.columns());
            variables.retainAll(certain(select.input()));
        } else if (plan instanceof Plan.LeftJoin join) {
            variables.addAll(certain(join.left()));
        } else if (plan instanceof Plan.Minus minus) {
            variables.addAll(certain(minus.left()));
        } else if (plan instanceof Plan.Bind bind) {
            variables.addAll(certain(bind.input()));
            bind.assignments().stream()
                    .filter(each -> each.value().isCertain(variables))
                    .forEach(each -> variables.add(each.variable()));
        } else {
            if (!(plan instanceof Plan.Unwind || plan instanceof Plan.Service)) {
                variables.addAll(boundBy(plan));
            }
            inputsOf(plan).forEach(input -> variables.addAll(certain(input)));
        }
        return variables;
    }

    /** Those that some row may bind. */
    public static Set<Var> possible(Plan plan) {
        if (plan instanceof Plan.Minus minus) {
            return possible(minus.left());
        }
        Set<Var> variables = new LinkedHashSet<>();
        if (!(plan instanceof Plan.Grouping)) {
            inputsOf(plan).forEach(input -> variables.addAll(possible(input)));
        }
        variables.addAll(boundBy(plan));
        return variables;
    }

    /** All that occur, but for those that a subquery keeps to itself. */
    public static Set<Var> mentioned(Plan plan) {
        Set<Var> variables = new LinkedHashSet<>();
        inputsOf(plan).forEach(input -> variables.addAll(mentioned(input)));
        variables.addAll(boundBy(plan));
        if (plan instanceof Plan.Match match) {
            variables.addAll(Inputs.of(match.filters()).variables());
        } else if (plan instanceof Plan.Filter filter) {
            variables.addAll(Inputs.of(filter.filters()).variables());
        } else if (plan instanceof Plan.LeftJoin join) {
            variables.addAll(Inputs.of(join.filters()).variables());
        } else if (plan instanceof Plan.Bind bind) {
            variables.addAll(Inputs.of(bind).variables());
        } else if (plan instanceof Plan.Unwind unwind) {
            variables.addAll(Inputs.ofValues(List.of(unwind.list())).variables());
        } else if (plan instanceof Plan.Grouping grouping) {
            variables.addAll(Inputs.of(grouping.having()).variables());
            grouping.statements().forEach(statement -> variables.addAll(mentioned(statement.pattern())));
            for (Aggregation aggregation : grouping.aggregations()) {
                if (aggregation instanceof Aggregation.Computed computed) {
                    variables.addAll(
                            Inputs.ofValues(List.of(computed.argument())).variables());
                } else if (aggregation instanceof Aggregation.Count count) {
                    count.required().ifPresent(variables::add);
                    count.distinct().ifPresent(variables::addAll);
                }
            }
        }
        return variables;
    }

    /** The plans that feed this one. A subquery is closed, so it has none. */
    public static List<Plan> inputsOf(Plan plan) {
        if (plan instanceof Plan.Join join) {
            return join.parts();
        } else if (plan instanceof Plan.Union union) {
            return union.branches();
        } else if (plan instanceof Plan.Sequence sequence) {
            return List.of(sequence.first(), sequence.second());
        } else if (plan instanceof Plan.LeftJoin join) {
            return List.of(join.left(), join.right());
        } else if (plan instanceof Plan.Minus minus) {
            return List.of(minus.left(), minus.right());
        } else if (plan instanceof Plan.Filter filter) {
            return List.of(filter.input());
        } else if (plan instanceof Plan.Bind bind) {
            return List.of(bind.input());
        } else if (plan instanceof Plan.InGraph graph) {
            return List.of(graph.input());
        }
        return plan instanceof Plan.Grouping grouping ? List.of(grouping.input()) : List.of();
    }

    /** What the step itself binds, its inputs aside. */
    static Collection<Var> boundBy(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.variables();
        } else if (plan instanceof Plan.Path path) {
            return plus(
                    among(path.subject(), path.object()), path.name().stream().toList());
        } else if (plan instanceof Plan.Table table) {
            return table.variables();
        } else if (plan instanceof Plan.Unwind unwind) {
            return List.of(unwind.element());
        } else if (plan instanceof Plan.Bind bind) {
            return bind.assignments().stream().map(Assignment::variable).toList();
        } else if (plan instanceof Plan.InGraph graph) {
            return among(graph.name());
        } else if (plan instanceof Plan.Service service) {
            return service.variables();
        } else if (plan instanceof Plan.Grouping grouping) {
            return plus(
                    grouping.keys(),
                    grouping.aggregations().stream().map(Aggregation::variable).toList());
        }
        return plan instanceof Plan.Select select ? select.columns() : List.of();
    }
}
