package org.furql.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.sparql.core.Var;

/** What some conditions and values depend on. */
public final class Dependencies {
    private final Set<Var> variables = new LinkedHashSet<>();
    private final Set<Value.Property> properties = new LinkedHashSet<>();
    private final List<Value> values = new ArrayList<>();
    private final List<Plan> patterns = new ArrayList<>();
    private final Set<Var> nodeTests = new LinkedHashSet<>();
    private final List<Plan> scalars = new ArrayList<>();
    private boolean degree;
    private boolean unstable;

    private Dependencies() {}

    public static Dependencies of(Condition condition) {
        return of(List.of(condition));
    }

    public static Dependencies of(List<Condition> conditions) {
        Dependencies inputs = new Dependencies();
        conditions.forEach(inputs::add);
        return inputs;
    }

    public static Dependencies ofValues(List<Value> values) {
        Dependencies inputs = new Dependencies();
        values.forEach(inputs::add);
        return inputs;
    }

    /** Those of a plan's own conditions and values. */
    public static Dependencies of(Plan plan) {
        Dependencies inputs = of(plan.conditions());
        plan.values().forEach(inputs::add);
        return inputs;
    }

    /** The variables read, with all those of the patterns under EXISTS. */
    public Set<Var> variables() {
        return variables;
    }

    /** The properties read outside all patterns. */
    public Set<Value.Property> properties() {
        return properties;
    }

    /** The values computed outside all patterns. */
    public List<Value> values() {
        return values;
    }

    /** The patterns under EXISTS, and the subqueries that are values. */
    public List<Plan> patterns() {
        return patterns;
    }

    /** Whether the value of one of the patterns is read, and not its degree. */
    public boolean isScalar(Plan pattern) {
        return scalars.contains(pattern);
    }

    /** The variables that are tested for being nodes, outside all patterns. */
    public Set<Var> nodeTests() {
        return nodeTests;
    }

    /** Whether {@code DEGREE()} is read. */
    public boolean readsDegree() {
        return degree;
    }

    /** Whether nothing but the variables decides the outcome, so that it may be computed wherever they are bound. */
    public boolean areVariablesOnly() {
        return !degree && patterns.isEmpty() && !unstable;
    }

    /** Whether the same variables give the same outcome each time, though that may be an error which ends the query. */
    public boolean areRepeatable() {
        return !degree && patterns.isEmpty() && Parts.expressions(values).noneMatch(Value::changes);
    }

    private void add(Condition condition) {
        condition.values().forEach(this::add);
        condition.operands().forEach(this::add);
        if (condition instanceof Condition.IsNode test) {
            variables.add(test.variable());
            nodeTests.add(test.variable());
        } else if (condition instanceof Condition.Exists exists) {
            add(exists.pattern());
        }
    }

    private void add(Value value) {
        values.add(value);
        unstable |= !value.isStable();
        for (Var variable : value.expr().getVarsMentioned()) {
            Value.Hole hole = value.holes().get(variable);
            if (hole == null) {
                variables.add(variable);
            } else if (hole instanceof Value.DegreeOf degreeOf) {
                add(degreeOf.condition());
            } else if (hole instanceof Value.Property property) {
                variables.add(property.holder());
                properties.add(property);
            } else if (hole instanceof Value.HasMatch exists) {
                add(exists.pattern());
            } else if (hole instanceof Value.Scalar scalar) {
                add(scalar.query());
                scalars.add(scalar.query());
            } else {
                degree = true;
            }
        }
    }

    private void add(Plan pattern) {
        patterns.add(pattern);
        variables.addAll(Variables.mentioned(pattern));
    }
}
