package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.util.NodeUtils;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;

/**
 * Restricts a plan to the rows of one answer. It pins each term as far down as that changes no such row, so that the
 * plan starts from there.
 *
 * <pre>group by ?a (?a :trusts ?b), for ?a = :ann  →  group by ?a (VALUES ?a { :ann } ?a :trusts ?b)</pre>
 */
final class Restriction {
    private final IdentityHashMap<Plan, Var> pins = new IdentityHashMap<>();
    private final List<Condition> tests = new ArrayList<>();

    Plan of(Plan plan, Var column, Node term) {
        Expr value = NodeValue.makeNode(term);
        tests.add(new Condition.Crisp(Value.of(new E_LogicalOr(
                new E_SameTerm(new ExprVar(column), value), new E_Equals(new ExprVar(column), value)))));
        return pinned(
                plan, column, term, variable -> new Plan.Table(List.of(variable), List.of(Map.of(variable, term))));
    }

    /** The plan's rows that have the terms, also where those could not be pinned. */
    Plan tested(Plan plan) {
        return new Plan.Filter(plan, List.copyOf(tests));
    }

    boolean isPin(Plan plan) {
        return pins.containsKey(plan);
    }

    boolean touches(Edge edge) {
        return !Collections.disjoint(edge.variables(), pins.values());
    }

    private Plan pinned(Plan plan, Var variable, Node term, Function<Var, Plan> pin) {
        UnaryOperator<Plan> inside = child -> pinned(child, variable, term, pin);
        if (!plan.outputs().contains(variable) || plan instanceof Plan.Unwind) {
            return plan;
        } else if (plan instanceof Plan.Bind bind) {
            return new Plan.Bind(pinnedBelow(bind, variable, term, pin), bind.assignments());
        } else if (plan instanceof Plan.Union) {
            return plan.mapChildren(inside);
        } else if (plan instanceof Plan.Sequence sequence
                && !sequence.first().outputs().contains(variable)) {
            return sequence.second() instanceof Plan.Match
                    ? new Plan.Sequence(sequence.first(), inside.apply(sequence.second()))
                    : plan;
        } else if (passesDown(plan, variable)) {
            List<Plan> children = plan.children();
            children.set(0, inside.apply(children.get(0)));
            return plan.withChildren(children);
        } else if (plan instanceof Plan.Grouping || !plan.certainOutputs().contains(variable)) {
            return plan;
        }
        Plan added = pin.apply(variable);
        pins.put(added, variable);
        return new Plan.Join(List.of(added, plan));
    }

    /** Whether its rows with one value of the variable come from just those of its first input that have that value. */
    private static boolean passesDown(Plan plan, Var variable) {
        if (plan instanceof Plan.Grouping grouping) {
            return grouping.keys().contains(variable);
        } else if (plan instanceof Plan.Select select) {
            return select.modifiers().offset() == 0 && select.modifiers().limit() == Long.MAX_VALUE;
        } else if (plan instanceof Plan.Join join) {
            return join.parts().get(0) instanceof Plan.Grouping || join.parts().get(0) instanceof GradeBy;
        } else if (plan instanceof LateralJoin join) {
            return join.left().outputs().contains(variable);
        }
        return plan instanceof Plan.Filter
                || plan instanceof Plan.LeftJoin
                || plan instanceof Plan.Minus
                || plan instanceof Plan.Sequence
                || plan instanceof GradeBy;
    }

    /** A column may be another name for a variable, or FUDGE's property of one. */
    private Plan pinnedBelow(Plan.Bind bind, Var variable, Node term, Function<Var, Plan> pin) {
        Optional<Value> assigned = bind.assignments().stream()
                .filter(each -> each.variable().equals(variable))
                .map(Assignment::value)
                .findFirst();
        if (assigned.isEmpty() || assigned.get().asVariable().isPresent()) {
            return pinned(bind.input(), assigned.flatMap(Value::asVariable).orElse(variable), term, pin);
        }
        Value value = assigned.get();
        return value.expr().isVariable()
                        && value.holes().get(value.expr().asVar()) instanceof Value.Property property
                        && term.isLiteral()
                        && NodeUtils.isSimpleString(term)
                ? pinned(
                        bind.input(),
                        property.holder(),
                        term,
                        holder -> new Plan.Match(
                                List.of(Edge.of(holder, property.key(), term).as(Role.CRISP)), List.of()))
                : bind.input();
    }
}
