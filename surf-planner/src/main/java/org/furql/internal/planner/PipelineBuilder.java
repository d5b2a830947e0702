package org.furql.internal.planner;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.ExprVar;
import org.furql.internal.estimate.Domain;
import org.furql.internal.estimate.Estimate;
import org.furql.internal.estimate.Estimator;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.KeyScan;
import org.furql.internal.physical.Operation;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Project;
import org.furql.internal.physical.Stage;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;

/** A pipeline as it grows, with what is known of the rows at its end. */
final class PipelineBuilder {
    private final Planner planner;
    private final List<Stage> stages = new ArrayList<>();
    private Optional<Node> graph = Optional.empty();

    /** A trial only finds out what a plan would cost, and weighs no alternatives inside it. */
    private boolean trial;

    private Set<Var> arguments = Set.of();
    private Set<Var> present = Set.of();

    /** The variables that patterns joined before may have bound. */
    private Set<Var> joined = Set.of();

    /** See {@link VariableMask}. */
    private Map<Var, Var> substituted = Map.of();

    private Estimate estimate = Estimate.UNIT;
    private double surcharge;
    private boolean degreeIsOne = true;

    /** Whether it is given rows of an enclosing pipeline, which its own rows must be traced back to. */
    private boolean correlated;

    PipelineBuilder(Planner planner) {
        this.planner = planner;
    }

    /** An empty pipeline that is given the rows at this one's end, and takes their place. */
    PipelineBuilder continued() {
        PipelineBuilder next = independent();
        next.arguments = present;
        next.present = present;
        next.joined = joined;
        next.substituted = substituted;
        next.estimate = new Estimate(estimate.rows(), 0, estimate.bound());
        next.degreeIsOne = degreeIsOne;
        next.correlated = correlated;
        return next;
    }

    /** The same, for a pipeline whose rows are joined with those that they come from. */
    PipelineBuilder nested() {
        PipelineBuilder inner = continued();
        inner.correlated = true;
        return inner;
    }

    PipelineBuilder nestedIn(Node name) {
        PipelineBuilder inner = nested();
        inner.graph = Optional.of(name);
        Set<Var> variable = Variables.among(name);
        double graphs = inner.estimator().graphs();
        inner.seed(variable, inner.estimate.binding(variable, absent -> Domain.of(graphs)));
        return inner;
    }

    PipelineBuilder masked(VariableMask mask, boolean fromDegreeOne) {
        PipelineBuilder inner = nested();
        Set<Var> visible = new LinkedHashSet<>(present);
        visible.removeIf(variable ->
                mask.hidden().contains(variable) && !mask.substituted().containsKey(variable));
        inner.arguments = visible;
        inner.present = visible;
        inner.joined = joined.stream()
                .filter(variable -> !mask.hidden().contains(variable))
                .collect(Collectors.toSet());
        inner.estimate = inner.estimate.keeping(variable -> !mask.hidden().contains(variable));
        inner.degreeIsOne |= fromDegreeOne;
        return inner;
    }

    /** For a pattern in which the variables of each row act as constants. One that may be unbound is copied first. */
    PipelineBuilder substituting(Plan pattern) {
        PipelineBuilder inner = masked(VariableMask.NONE, true);
        inner.substitute(presentAmong(Variables.mentioned(pattern)));
        return inner;
    }

    /** Makes some arguments of a pipeline that is still empty act as constants. */
    void substitute(Set<Var> variables) {
        joined = Set.of();
        substituted = new HashMap<>();
        List<Assignment> copies = new ArrayList<>();
        for (Var variable : variables) {
            Var holder = estimate.binds(variable) ? variable : planner.newVariable(variable.getVarName());
            substituted.put(variable, holder);
            if (!holder.equals(variable)) {
                copies.add(new Assignment(holder, Value.of(new ExprVar(variable))));
            }
        }
        if (!copies.isEmpty()) {
            append(
                    new Project(copies, List.of()),
                    copies.stream().map(Assignment::variable).toList(),
                    estimate);
            degreeIsOne = true;
        }
    }

    /** An empty pipeline in the same graph, which runs once whatever is bound around it. */
    PipelineBuilder independent() {
        PipelineBuilder other = new PipelineBuilder(planner);
        other.graph = graph;
        other.trial = trial;
        return other;
    }

    /** Makes variables the arguments of a pipeline that is still empty. */
    void seed(Collection<Var> variables, Estimate rows) {
        arguments = Variables.plus(arguments, variables);
        present = arguments;
        joined = Variables.plus(joined, variables);
        estimate = rows;
    }

    /** The rows that some further steps would give, with the cost of those steps alone. */
    Estimate trying(Consumer<PipelineBuilder> steps) {
        PipelineBuilder copy = continued();
        copy.trial = true;
        steps.accept(copy);
        return copy.estimate;
    }

    void add(Plan plan, Demand demand) {
        plan.accept(new PlanOperations(this, demand, List.of()));
    }

    /** Adds an operation that may bind some variables. */
    void append(Operation operation, Collection<Var> binds, Estimate rows) {
        Estimate after = rows.then(rows.rows(), surcharge);
        surcharge = 0;
        present = binds.isEmpty() ? present : Variables.plus(present, binds);
        joined = binds.isEmpty() ? joined : Variables.plus(joined, binds);
        stages.add(new Stage(operation, present, after.rows(), Math.max(0, after.cost() - estimate.cost())));
        estimate = after;
        degreeIsOne &= operation instanceof KeyScan;
    }

    /** Adds an operation whose rows have only these variables, and whose cost is that of its nested pipelines. */
    void replaceRows(Operation operation, Collection<Var> variables, Estimate nested) {
        present = Set.of();
        joined = Set.of();
        append(operation, variables, new Estimate(nested.rows(), estimate.cost() + nested.cost(), nested.bound()));
    }

    Pipeline build(Collection<Var> results) {
        return new Pipeline(arguments, List.copyOf(stages), presentAmong(results));
    }

    /** The results of a plan's nested pipeline: those of its variables that the rows here may lack. */
    Set<Var> takenFrom(Plan plan, VariableMask mask) {
        Set<Var> results = plan.outputs();
        results.removeIf(variable -> estimate.binds(variable) && !mask.hidden().contains(variable));
        return results;
    }

    /** Hides those of the variables that were joined before. */
    VariableMask mask(Set<Var> variables) {
        Set<Var> hidden = new LinkedHashSet<>(variables);
        hidden.retainAll(joined);
        return new VariableMask(hidden, substitutedAmong(hidden));
    }

    Map<Var, Var> substitutedAmong(Set<Var> variables) {
        Map<Var, Var> some = new HashMap<>(substituted);
        some.keySet().retainAll(variables);
        return some;
    }

    Set<Var> presentAmong(Collection<Var> variables) {
        Set<Var> some = new LinkedHashSet<>(variables);
        some.retainAll(present);
        return some;
    }

    void noteRead(Plan pattern, Optional<Plan.Match> optional) {
        if (!trial) {
            planner.noteRead(new GraphRead(graph, pattern, optional));
        }
    }

    /** Notes what plain conditions read beyond the variables of their own match. */
    void noteReadApart(List<Condition> conditions, Set<Var> own) {
        for (Condition condition : trial ? List.<Condition>of() : conditions) {
            Dependencies inputs = Dependencies.of(condition);
            if (inputs.areVariablesOnly()) {
                planner.noteReadApart(inputs.variables().stream()
                        .filter(variable -> !own.contains(variable))
                        .toList());
            }
        }
    }

    /** Whether it is still the one empty row that a query or a subquery starts from. */
    boolean isAtStart() {
        return stages.isEmpty() && present.isEmpty() && !correlated && degreeIsOne;
    }

    /** Adds to the cost of the next operation. */
    void charge(double cost) {
        surcharge += cost;
    }

    Set<Var> present() {
        return present;
    }

    boolean isCorrelated() {
        return correlated;
    }

    boolean isTrial() {
        return trial;
    }

    boolean degreeIsOne() {
        return degreeIsOne;
    }

    Estimate estimate() {
        return estimate;
    }

    Estimator estimator() {
        return planner.estimator(graph);
    }

    PlanningOptions options() {
        return planner.options();
    }

    Var newVariable(String purpose) {
        return planner.newVariable(purpose);
    }
}
