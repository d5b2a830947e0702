package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.compiler.PushDownFilters;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.LateralJoin;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Logic;

/**
 * A plan in which some parts are {@linkplain Condition.Waived waived}: they hold no row back, and show in its reasons.
 * A part is a condition, an edge, a path, a MINUS, a GRADE BY, or the CUT and LIMIT of a subquery.
 */
final class Relaxation {
    private final Set<Object> waived = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Object> parts = new ArrayList<>();
    private final Restriction restriction;
    private final Logic logic;
    /** The conditions that go to the top of the current scope, where they see all its variables. */
    private List<Condition> lifted = new ArrayList<>();

    Relaxation(List<Object> chosen, Restriction restriction, Logic logic) {
        waived.addAll(chosen);
        this.restriction = restriction;
        this.logic = logic;
    }

    /**
     * Conditions come first, and the patterns of the answer's own terms last, since a match without those says little.
     */
    static List<Object> partsOf(Plan plan, Restriction restriction) {
        Relaxation none = new Relaxation(List.of(), restriction, Logic.GOEDEL);
        none.of(plan);
        Collections.reverse(none.parts);
        return none.parts.stream()
                .sorted(Comparator.comparingInt(part -> part instanceof Edge edge
                        ? (restriction.touches(edge) ? 3 : 2)
                        : part instanceof Plan.Path || part instanceof DefinedEdge ? 1 : 0))
                .toList();
    }

    /** The relaxed plan, as a scope of its own. */
    Plan of(Plan plan) {
        List<Condition> outer = lifted;
        lifted = new ArrayList<>();
        Plan relaxed = relax(plan);
        Plan filtered = new PushDownFilters(logic).into(relaxed, applicable(lifted, relaxed));
        lifted = outer;
        return filtered;
    }

    private boolean waives(Object part) {
        parts.add(part);
        return waived.contains(part);
    }

    private Plan relax(Plan plan) {
        if (restriction.isPin(plan) || plan.equals(Plan.Table.UNIT) || plan instanceof Plan.Unwind) {
            return plan;
        } else if (plan instanceof Plan.Match match) {
            return match(match);
        } else if (plan instanceof Plan.Filter filter) {
            Plan input = relax(filter.input());
            List<Condition> left = applicable(conditions(filter.filters()), input);
            return left.isEmpty() ? input : new Plan.Filter(input, left);
        } else if (plan instanceof Plan.Grouping grouping) {
            return new Plan.Grouping(
                    of(grouping.input()),
                    grouping.keys(),
                    grouping.aggregations(),
                    grouping.statements(),
                    conditions(grouping.having()));
        } else if (plan instanceof Plan.LeftJoin join) {
            return new Plan.LeftJoin(relax(join.left()), join.right(), join.filters());
        } else if (plan instanceof Plan.Union || plan instanceof Plan.InGraph) {
            return plan.mapChildren(this::of);
        } else if (plan instanceof LateralJoin join) {
            return new LateralJoin(relax(join.left()), of(join.right()));
        }
        return relaxStep(plan);
    }

    private Plan relaxStep(Plan plan) {
        if (plan instanceof Plan.Select select) {
            return select(select);
        } else if (plan instanceof GradeBy grade) {
            Plan input = of(grade.input());
            return waives(grade)
                    ? new Plan.Filter(
                            input,
                            List.of(new Condition.Waived(new Condition.Chosen(grade.degree()
                                    .writtenAs("GRADE BY " + grade.degree().text())))))
                    : grade.withChildren(List.of(input));
        } else if (plan instanceof Plan.Minus minus) {
            Plan left = relax(minus.left());
            return waives(minus)
                    ? lift(new Condition.Not(new Condition.Exists(minus.right())), left)
                    : new Plan.Minus(left, minus.right());
        } else if (plan.children().isEmpty()) {
            return waives(plan) ? lift(new Condition.Exists(plan), Plan.Table.UNIT) : plan;
        }
        return plan.mapChildren(this::relax);
    }

    private Plan select(Plan.Select select) {
        Modifiers own = select.modifiers();
        Plan input = of(select.input());
        if ((own.cut() == 0 && own.offset() == 0 && own.limit() == Long.MAX_VALUE) || !waives(select)) {
            return new Plan.Select(input, select.columns(), own);
        }
        Condition kept =
                new Condition.Crisp(Value.of(NodeValue.FALSE).writtenAs("the CUT or the LIMIT of a subquery keeps it"));
        return lift(
                kept,
                new Plan.Select(
                        input,
                        select.columns(),
                        new Modifiers(own.distinct(), 0, false, List.of(), 0, Long.MAX_VALUE)));
    }

    /** An annotation's patterns go with their edge. FUDGE's search for all nodes is no part that a query spells out. */
    private Plan match(Plan.Match match) {
        List<Edge> gone = match.edges().stream()
                .filter(edge -> !(edge.triple().getPredicate().isVariable()
                                && edge.role() instanceof Role.Plain
                                && !edge.role().equals(Role.GRADED))
                        && waives(edge))
                .toList();
        List<Condition> filters = conditions(match.filters());
        if (gone.isEmpty()) {
            return new Plan.Match(match.edges(), filters);
        }
        gone.forEach(edge ->
                lifted.add(new Condition.Waived(new Condition.Exists(new Plan.Match(List.of(edge), List.of())))));
        lifted.addAll(filters);
        List<Edge> kept = match.edges().stream()
                .filter(edge -> gone.stream()
                        .noneMatch(other -> other.equals(edge)
                                || other.reifiers().contains(edge.triple().getSubject())))
                .toList();
        return kept.isEmpty() ? Plan.Table.UNIT : new Plan.Match(kept, List.of());
    }

    private Plan lift(Condition part, Plan rest) {
        lifted.add(new Condition.Waived(part));
        return rest;
    }

    private List<Condition> conditions(List<Condition> all) {
        return all.stream()
                .flatMap(Condition::conjuncts)
                .map(each -> !each.isAddedByCompiler() && waives(each) ? new Condition.Waived(each) : each)
                .toList();
    }

    /** The compiler's own tests are left out with the patterns that bound their variables. */
    private static List<Condition> applicable(List<Condition> conditions, Plan rows) {
        return conditions.stream()
                .filter(each -> !each.isAddedByCompiler()
                        || rows.outputs().containsAll(Dependencies.of(each).variables()))
                .toList();
    }
}
