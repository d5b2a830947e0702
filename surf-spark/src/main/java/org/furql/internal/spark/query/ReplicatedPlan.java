package org.furql.internal.spark.query;

import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.furql.internal.formula.Formula;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.table.TableFacts;
import org.furql.internal.spark.table.TableGraphs;
import org.furql.internal.store.Fz;

/**
 * A query's logical plan, which is the same in every process. Only the driver makes the physical plan, and tasks name
 * the parts that its operations hold by their numbers.
 */
public final class ReplicatedPlan {
    /** Each thread has its own, since some of ARQ's expressions keep state. */
    private static final ThreadLocal<ReplicatedPlan> LATEST = new ThreadLocal<>();

    /** What an executor needs to make the driver's plan. */
    record Blueprint(UUID id, CompilationInputs recipe, KnownFacts facts, boolean crisp) implements Serializable {}

    private final Blueprint blueprint;
    private final CompiledQuery query;
    private final Plan.Select plan;
    private final NumberedParts parts;
    private final boolean makesRelationships;
    private final int shape;

    private ReplicatedPlan(Blueprint blueprint, CompiledQuery query) {
        this.blueprint = blueprint;
        this.query = query;
        plan = query.fudge().map(suited -> suited.apply(blueprint.facts())).orElse(query.plan());
        Parts all = new Parts(plan);
        parts = new NumberedParts(all.plans());
        shape = parts.shape();
        makesRelationships = all.expressions()
                .anyMatch(expr -> expr instanceof Formula formula
                        && (formula.has(Formula.Trait.RELATIONSHIP) || formula.has(Formula.Trait.PATH)));
    }

    /** For FUDGE, this runs the jobs that find out the facts. */
    public static ReplicatedPlan onDriver(CheckedQuery query, TableGraphs graphs) {
        GraphFacts facts = new TableFacts(graphs);
        return new ReplicatedPlan(
                new Blueprint(UUID.randomUUID(), query.recipe(), new KnownFacts(facts), !facts.mayHave(Fz.DEGREE)),
                query.compiled());
    }

    /** A plan that differs from the driver's could give wrong answers, so it is refused. */
    static ReplicatedPlan onExecutor(Blueprint blueprint, int shape) {
        ReplicatedPlan replica = LATEST.get();
        if (replica == null || !replica.blueprint.id().equals(blueprint.id())) {
            replica = new ReplicatedPlan(blueprint, blueprint.recipe().compile());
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
                new Blueprint(blueprint.id(), recipe(), blueprint.facts().detached(), isCrisp());
        return new Shipper(cluster.context().broadcast(sent), shape);
    }

    public CompilationInputs recipe() {
        return blueprint.recipe();
    }

    public CompiledQuery query() {
        return query;
    }

    public Logic logic() {
        return query.logic();
    }

    public Plan.Select plan() {
        return plan;
    }

    public int numberOf(Plan pattern) {
        return parts.numberOf(pattern);
    }

    /** Lets an executor find its own copy of a part of the plan. */
    public <T> Shipper.Maker<T> reference(T part, Class<T> kind) {
        int number = parts.numberOf(part);
        return replica -> kind.cast(replica.parts.get(number));
    }

    /** The same for several. */
    public <T> Shipper.Maker<List<T>> references(List<T> some, Class<T> kind) {
        List<Shipper.Maker<T>> each =
                some.stream().map(part -> reference(part, kind)).toList();
        return replica -> each.stream().map(part -> part.make(replica)).toList();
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
