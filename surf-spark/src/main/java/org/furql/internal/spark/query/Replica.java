package org.furql.internal.spark.query;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.formula.Formula;
import org.furql.internal.order.OrderJoins;
import org.furql.internal.order.OrderedPlan;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.table.Census;
import org.furql.internal.spark.table.Graphs;
import org.furql.internal.spark.table.TableFacts;
import org.furql.internal.store.Fz;

/** A query's ordered plan, which is the same in every process. Tasks name its parts by their numbers. */
public final class Replica {
    /** Each thread has its own, since some of ARQ's expressions keep state. */
    private static final ThreadLocal<Replica> LATEST = new ThreadLocal<>();

    /** What an executor needs to make the driver's plan. */
    record Blueprint(UUID id, Recipe recipe, KnownFacts facts, Census census, boolean crisp) implements Serializable {}

    private final Blueprint blueprint;
    private final CompiledQuery query;
    private final OrderedPlan ordered;
    private final List<Plan> plans;
    private final IdentityHashMap<Plan, Integer> numbers = new IdentityHashMap<>();
    private final boolean makesRelationships;
    private final int shape;

    private Replica(Blueprint blueprint) {
        this.blueprint = blueprint;
        query = blueprint.recipe().compile();
        Plan.Select plan =
                query.fudge().map(suited -> suited.apply(blueprint.facts())).orElse(query.plan());
        ordered = OrderJoins.of(plan, graph -> blueprint.census());
        Parts parts = new Parts(ordered.plan());
        plans = parts.plans();
        for (int i = 0; i < plans.size(); i++) {
            numbers.putIfAbsent(plans.get(i), i);
        }
        makesRelationships = parts.expressions()
                .anyMatch(expr -> expr instanceof Formula formula
                        && (formula.has(Formula.Trait.RELATIONSHIP) || formula.has(Formula.Trait.PATH)));
        shape = plans.stream()
                .map(each -> List.of(
                        each.getClass().getName(),
                        Set.copyOf(Var.varNames(Variables.mentioned(each))),
                        each.conditions().stream()
                                .map(test ->
                                        Set.copyOf(Var.varNames(Inputs.of(test).variables())))
                                .toList()))
                .toList()
                .hashCode();
    }

    /** On the driver. For FUDGE, this runs the jobs that find out the facts. */
    public static Replica plan(Recipe recipe, Graphs graphs) {
        GraphFacts facts = new TableFacts(graphs);
        return new Replica(new Blueprint(
                UUID.randomUUID(), recipe, new KnownFacts(facts), graphs.census(), !facts.mayHave(Fz.DEGREE)));
    }

    /** On an executor. A plan that differs from the driver's could give wrong answers, so it is refused. */
    static Replica of(Blueprint blueprint, int shape) {
        Replica replica = LATEST.get();
        if (replica == null || !replica.blueprint.id().equals(blueprint.id())) {
            replica = new Replica(blueprint);
            LATEST.set(replica);
        }
        if (replica.shape != shape) {
            throw new IllegalStateException("an executor has made another plan than the driver; is its jar the same?");
        }
        return replica;
    }

    /** Sends it to the executors. */
    public Shipper shipper(Cluster cluster) {
        Blueprint sent =
                new Blueprint(blueprint.id(), recipe(), blueprint.facts().detached(), blueprint.census(), isCrisp());
        return new Shipper(cluster.context().broadcast(sent), shape);
    }

    public Recipe recipe() {
        return blueprint.recipe();
    }

    public CompiledQuery query() {
        return query;
    }

    public Logic logic() {
        return query.logic();
    }

    public OrderedPlan ordered() {
        return ordered;
    }

    public int numberOf(Plan plan) {
        return requireNonNull(numbers.get(plan));
    }

    public Plan plan(int number) {
        return plans.get(number);
    }

    /** Whether a value may be or hold a relationship. */
    public boolean makesRelationships() {
        return makesRelationships;
    }

    /** Whether no triple has a degree. */
    public boolean isCrisp() {
        return blueprint.crisp();
    }

    public SearchLimits limits() {
        return new SearchLimits(recipe().pathBudget(), query.prologue().source(), new AtomicBoolean());
    }
}
