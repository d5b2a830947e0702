package org.furql.internal.fudge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.compiler.PushDownFilters;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/** The plan of the clauses so far. Successive MATCH clauses stay open, so that their patterns can be ordered as one. */
final class PlanSoFar {
    private final Compilation compilation;
    private final boolean correlated;
    private final List<Plan> parts = new ArrayList<>();
    private final List<Condition> filters = new ArrayList<>();
    private boolean filtersMayMove = true;
    private Plan closed = Plan.Table.UNIT;

    /** A correlated one is tried for a row that is already there: that of an EXISTS, or of a statement's B. */
    PlanSoFar(Compilation compilation, boolean correlated) {
        this.compilation = compilation;
        this.correlated = correlated;
    }

    void match(List<Plan> patterns, List<Condition> conditions) {
        // A filter that may fail, or that reads the degree, must see the rows of its own clause and no others.
        if (!filtersMayMove) {
            close();
        }
        parts.addAll(patterns);
        filters.addAll(conditions);
        filtersMayMove &= Dependencies.of(conditions).areVariablesOnly();
    }

    void optionalMatch(List<Plan> patterns, List<Condition> conditions) {
        PushDownFilters.Result right =
                compilation.translation().pushDownFilters().asFarAsPossible(joined(patterns), conditions, true);
        then(left -> new Plan.LeftJoin(left, right.plan(), right.left()));
    }

    /** Replaces the plan so far by a step over it. */
    void then(UnaryOperator<Plan> step) {
        closed = compilation.size().checked(step.apply(close()));
    }

    void assign(Var variable, Value value) {
        Assignment assignment = new Assignment(variable, value);
        then(input -> input instanceof Plan.Bind bind
                ? new Plan.Bind(
                        bind.input(),
                        Stream.concat(bind.assignments().stream(), Stream.of(assignment))
                                .toList())
                : new Plan.Bind(input, List.of(assignment)));
    }

    /** The symbol, held in a variable: its own, or a new one after the name. */
    Symbol held(Symbol symbol, String name) {
        if (symbol.value().asVariable().isPresent()) {
            return symbol;
        }
        Var variable = compilation.variable(name);
        assign(variable, symbol.value());
        return symbol.in(variable);
    }

    Plan close() {
        if (parts.isEmpty() && filters.isEmpty()) {
            return closed;
        }
        boolean first = closed.equals(Plan.Table.UNIT);
        PushDownFilters.Result next = compilation
                .translation()
                .pushDownFilters()
                .asFarAsPossible(joined(parts), filters, correlated || !first);
        if (!next.plan().equals(Plan.Table.UNIT)) {
            closed = first ? next.plan() : new Plan.Sequence(closed, next.plan());
        }
        if (!next.left().isEmpty()) {
            closed = new Plan.Filter(closed, List.copyOf(next.left()));
        }
        parts.clear();
        filters.clear();
        filtersMayMove = true;
        return compilation.size().checked(closed);
    }

    private Plan joined(List<Plan> patterns) {
        return compilation.size().joined(patterns);
    }
}
