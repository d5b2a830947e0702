package org.furql.internal.engine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.context.Graphs;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.formula.Formula;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.GradeBy;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.planner.PlanningOptions;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.catalog.PredicateStatistics;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * Plans a query and chooses its route.
 *
 * <p>Rows that rank alike must come in the same order each time, so that OFFSET pages. A selective query sorts them by
 * term, and may then take whichever route is quicker just now. Any other keeps them as they were found, so its route
 * depends neither on its LIMIT nor on what the index holds.
 */
public final class Routing {
    /** A query that touches fewer rows is selective. */
    static final long SELECTIVE = 2_000;

    /** A subject or an object in a relation: its row, and its share of the dictionary, since most are in several. */
    private static final long BYTES_PER_END = 18;

    private static final long BYTES_PER_REIFIER = 41;

    /** The two routes. */
    public enum Way {
        INDEX,
        SPARQL
    }

    /**
     * A decision.
     *
     * @param flat gives the plan as the SPARQL route would have it
     * @param needs what the index route reads, also where it is given up only for want of room
     * @param afresh whether the index must drop what it holds to make room for that
     */
    record Choice(
            PhysicalPlan plan,
            Supplier<PhysicalPlan> flat,
            boolean selective,
            Way way,
            List<DegreeIndex.Need> needs,
            boolean afresh) {}

    private final Catalog catalog;
    private final Storage storage;
    private final Graphs graphs;
    private final DegreeRules rules;
    private final Snapshot snapshot;
    private final DegreeIndex index;
    private final long budget;

    Routing(Catalog catalog, Storage storage, Graphs graphs, DegreeRules rules, Snapshot snapshot, long budget) {
        this.storage = storage;
        this.catalog = catalog;
        this.graphs = graphs;
        this.rules = rules;
        this.snapshot = snapshot;
        this.index = snapshot.index();
        this.budget = budget;
    }

    /**
     * Decides.
     *
     * @param facts gives what is known of the graph, for the most triples that may be read to learn a fact
     */
    Choice choose(PlanningInputs planning, LongFunction<GraphFacts> facts, Optional<Way> forced) {
        // Reasons change the flat plan's cost, and must not change the route.
        Plan.Select simple = planning.logical().apply(facts.apply(SELECTIVE));
        PhysicalPlan first =
                planning.untraced().plan(simple, PlanningOptions.Strategy.FLAT, statistics(SELECTIVE), true);
        boolean selective = first.cost() < SELECTIVE;
        boolean browsing = !planning.keepsOrder() && isBrowsing(first);
        long cap = selective || browsing ? SELECTIVE : Long.MAX_VALUE;
        Plan.Select query = cap == SELECTIVE ? simple : planning.logical().apply(facts.apply(cap));
        Function<PlanningOptions.Strategy, PhysicalPlan> plans =
                strategy -> planning.plan(query, strategy, statistics(cap), selective);
        Supplier<PhysicalPlan> flat =
                () -> selective && !planning.traced() ? first : plans.apply(PlanningOptions.Strategy.FLAT);
        boolean bySparql = forced.map(Way.SPARQL::equals)
                .orElseGet(() -> selective
                        ? planning.keepsOrder()
                                || hasVariablePredicate(first)
                                || index.triples() == 0
                                || !missing(needs(first)).isEmpty()
                        : browsing);
        if (bySparql) {
            return new Choice(flat.get(), flat, selective, Way.SPARQL, List.of(), false);
        }
        PhysicalPlan onIndex = plans.apply(PlanningOptions.Strategy.INDEX);
        List<DegreeIndex.Need> needs = needs(onIndex);
        List<DegreeIndex.Need> missing = missing(needs);
        if (!missing.isEmpty() && (bytes(needs) > budget || snapshot.hasNoRoomFor(needs))) {
            return new Choice(
                    plans.apply(PlanningOptions.Strategy.FLAT_BY_KEYS), flat, selective, Way.SPARQL, needs, false);
        }
        return new Choice(
                onIndex,
                flat,
                selective,
                Way.INDEX,
                needs,
                !missing.isEmpty() && index.bytes() + bytes(missing) > budget);
    }

    private List<DegreeIndex.Need> missing(List<DegreeIndex.Need> needs) {
        return needs.stream().filter(need -> !index.meets(need)).toList();
    }

    private Function<Optional<Node>, GraphStatistics> statistics(long cap) {
        return name -> new CatalogStatistics(
                catalog,
                storage,
                graphs.standIn(name),
                name.filter(Node::isVariable).isPresent() ? graphs.named().size() : 1,
                cap);
    }

    /** A look at whatever a graph holds. It mostly ends at its LIMIT, long before the whole graph could be indexed. */
    private static boolean isBrowsing(PhysicalPlan physical) {
        Plan.Select plan = physical.logical();
        Plan input = plan.input() instanceof Plan.Bind bind ? bind.input() : plan.input();
        return !(input instanceof Plan.Grouping || input instanceof GradeBy)
                && plan.modifiers().order().isEmpty()
                && hasVariablePredicate(physical);
    }

    private static boolean hasVariablePredicate(PhysicalPlan plan) {
        return plan.reads().stream()
                .filter(read -> read.pattern() instanceof Plan.Match)
                .flatMap(read -> read.edges().stream())
                .anyMatch(edge -> edge.triple().getPredicate().isVariable());
    }

    private List<DegreeIndex.Need> needs(PhysicalPlan plan) {
        Map<Relation.Key, Relation.Kept> withReifiers = new LinkedHashMap<>();
        // FUDGE's path as a value has the relationship of each leg, which is a reifier.
        boolean pathValues = new Parts(plan.logical())
                .expressions()
                .anyMatch(expr -> expr instanceof Formula formula && formula.has(Formula.Trait.PATH));
        for (GraphRead read : plan.reads()) {
            boolean legs = pathValues
                    && read.pattern() instanceof Plan.Path path
                    && path.name().isPresent();
            for (GraphRef graph : graphs.reachedBy(read.graph())) {
                for (Edge edge : read.edges()) {
                    Node written = edge.triple().getPredicate();
                    List<Node> predicates = written.isVariable()
                            ? catalog.predicates(graph).stream()
                                    .filter(edge.role()::admits)
                                    .toList()
                            : List.of(written);
                    for (Node predicate : predicates) {
                        withReifiers.merge(
                                new Relation.Key(graph, predicate, rules.of(predicate)),
                                legs ? Relation.Kept.ALL : reifiersFor(edge),
                                BinaryOperator.maxBy(Comparator.naturalOrder()));
                    }
                }
            }
        }
        return withReifiers.entrySet().stream()
                .map(entry -> new DegreeIndex.Need(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static Relation.Kept reifiersFor(Edge edge) {
        return edge.readsReifiers()
                ? Relation.Kept.ALL
                : edge.role() instanceof Role.Relationship ? Relation.Kept.PARALLEL : Relation.Kept.NONE;
    }

    private long bytes(List<DegreeIndex.Need> needs) {
        return needs.stream().mapToLong(this::bytes).sum();
    }

    /** An edge is held in both directions, with its degree if it may have one. */
    private long bytes(DegreeIndex.Need need) {
        if (snapshot.source().isMapped(need.key())) {
            return 0;
        }
        GraphRef graph = need.key().graph();
        PredicateStatistics statistics = catalog.statistics(graph, need.key().predicate(), Long.MAX_VALUE);
        boolean reified =
                catalog.count(graph, Node.ANY, RDF.Nodes.predicate, need.key().predicate(), 1)
                                + catalog.count(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY, 1)
                        > 0;
        double ends = 1 / Math.max(1, statistics.perSubject()) + 1 / Math.max(1, statistics.perObject());
        double perTriple = 2.0 * (Integer.BYTES + (reified ? Double.BYTES : 0))
                + ends * BYTES_PER_END
                + (reified && need.reifiers() == Relation.Kept.ALL ? BYTES_PER_REIFIER : 0);
        return (long) (perTriple * (double) statistics.triples());
    }
}
