package org.furql.internal.plan;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/** Sets of variables. Each answer is a new set, in the order of the plan. */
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

    /** All that occur in a plan, but for those that a subquery keeps to itself. */
    public static Set<Var> mentioned(Plan plan) {
        Set<Var> variables = new LinkedHashSet<>();
        if (plan instanceof Plan.Select) {
            return plan.outputs();
        } else if (plan instanceof CorrelatedSelect select) {
            variables.addAll(select.arguments());
        }
        plan.children().forEach(child -> variables.addAll(mentioned(child)));
        variables.addAll(plan.accept(new BoundVariables()));
        variables.addAll(Dependencies.of(plan).variables());
        if (plan instanceof Plan.Grouping grouping) {
            grouping.aggregations().forEach(aggregation -> variables.addAll(aggregation.reads()));
        }
        return variables;
    }
}
