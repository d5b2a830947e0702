package org.furql.internal.context;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.physical.Aggregate;
import org.furql.internal.physical.Constants;
import org.furql.internal.physical.Filter;
import org.furql.internal.physical.Grade;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.HashValue;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.physical.Project;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.Unwind;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/** The slot of each variable of a plan, and what its ids are used for. */
public final class VariableSlots {
    private final Map<Var, Integer> slots = new HashMap<>();
    private final Set<Var> matched = new HashSet<>();
    private final Set<Var> compared = new HashSet<>();
    private final Set<Var> onlyMeasured;

    /** While reasons are traced, every path keeps its walk. */
    public VariableSlots(PhysicalPlan plan, boolean traced) {

        for (Stage stage : plan.root().allStages()) {
            Operation operation = stage.operation();
            add(stage.outputs());
            add(operation.reads());
            operation.children().forEach(child -> add(child.arguments()));
            if (operation instanceof Aggregate aggregate) {
                addCompared(aggregate.grouping());
            } else if (operation instanceof Constants constants) {
                compared.addAll(constants.table().variables());
            } else if (operation instanceof Unwind unwind) {
                compared.add(unwind.unwind().element());
            } else if (!(operation instanceof Filter
                    || operation instanceof Project
                    || operation instanceof HashValue
                    || operation instanceof Grade
                    || operation instanceof Sort)) {
                compared.addAll(operation.reads());
            }
        }
        for (GraphRead read : plan.reads()) {
            read.edges()
                    .forEach(
                            edge -> matched.addAll(Variables.among(edge.triple().getObject())));
            if (read.pattern() instanceof Plan.Path path) {
                matched.addAll(Variables.among(path.subject(), path.object()));
            }
        }
        onlyMeasured = traced ? Set.of() : new Parts(plan.logical()).onlyMeasured();
    }

    private void add(Set<Var> variables) {
        variables.forEach(variable -> slots.putIfAbsent(variable, Batch.ORIGIN + 1 + slots.size()));
    }

    private void addCompared(GroupingSpec grouping) {
        compared.addAll(grouping.keys());
        grouping.aggregations().forEach(aggregation -> compared.addAll(aggregation.compared()));
        grouping.statements().forEach(statement -> compared.addAll(statement.over()));
    }

    public int slot(Var variable) {
        return requireNonNull(slots.get(variable), () -> "no slot for " + variable);
    }

    /** The first of two slots that no variable has, for an operator's own use. */
    public int spareSlot() {
        return slots.size() + 1;
    }

    public int width() {
        return spareSlot() + 2;
    }

    /** Whether a triple pattern has it as its object. */
    boolean isMatched(Var variable) {
        return matched.contains(variable);
    }

    /** Whether rows are joined or grouped by its ids, so that it cannot hold a loose one. */
    public boolean isCompared(Var variable) {
        return compared.contains(variable);
    }

    /** Whether it names a path that nothing reads but functions such as {@code fz:cost}. */
    public boolean isOnlyMeasured(Var variable) {
        return onlyMeasured.contains(variable);
    }
}
