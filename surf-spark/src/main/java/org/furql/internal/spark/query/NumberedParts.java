package org.furql.internal.spark.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** The parts of a logical plan that an operation may hold, in an order that depends on nothing but the plan. */
final class NumberedParts {
    private final List<Object> parts = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    NumberedParts(List<Plan> plans) {
        for (Plan plan : plans) {
            add(plan);
            plan.conditions().stream().flatMap(Condition::conjuncts).forEach(this::add);
            for (Value value : Dependencies.of(plan).values()) {
                add(value);
                value.equalSides().ifPresent(sides -> sides.forEach(this::add));
            }
            if (plan instanceof Plan.Match match) {
                match.edges().forEach(this::add);
            } else if (plan instanceof Plan.Grouping grouping) {
                grouping.aggregations().forEach(this::add);
                grouping.statements().forEach(this::add);
            }
        }
    }

    int numberOf(Object part) {
        return requireNonNull(numbers.get(identityOf(part)), "no part of the logical plan");
    }

    Object get(int number) {
        return parts.get(number);
    }

    /** A hash of the parts' kinds and variables, which two processes share if they have the same plan. */
    int shape() {
        return parts.stream()
                .map(part -> List.of(part.getClass().getName(), Set.copyOf(Var.varNames(variablesOf(part)))))
                .toList()
                .hashCode();
    }

    private void add(Object part) {
        numbers.putIfAbsent(identityOf(part), parts.size());
        parts.add(part);
    }

    /** The sides of an equality are wrapped anew each time, so a value is known by its expression. */
    private static Object identityOf(Object part) {
        return part instanceof Value value ? value.expr() : part;
    }

    private static Set<Var> variablesOf(Object part) {
        if (part instanceof Plan plan) {
            return Variables.mentioned(plan);
        }
        return part instanceof Condition condition ? Dependencies.of(condition).variables() : Set.of();
    }
}
