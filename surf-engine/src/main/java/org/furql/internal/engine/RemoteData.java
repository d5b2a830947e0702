package org.furql.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.context.Graphs;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.explain.FlatText;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.planner.PlanningOptions;
import org.furql.internal.remote.Endpoint;
import org.furql.internal.remote.RemoteFacts;
import org.furql.internal.remote.RemoteFlatEngine;
import org.furql.internal.remote.RemoteStorage;
import org.furql.internal.remote.Results;
import org.furql.internal.route.Reifications;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** The data at another store's endpoint. Nothing is counted there, and nothing is kept from one query to the next. */
final class RemoteData implements Data {
    private static final long LEAST_SAMPLE = 1_000;

    /** Without counts, a join starts from its constants and follows its variables. */
    private static final GraphStatistics GUESSES = new GraphStatistics() {
        @Override
        public Counts counts(Node predicate) {
            return predicate.isVariable() ? new Counts(1e8, 1e8 / 30, 1e8 / 300) : new Counts(1e6, 1e6 / 3, 1e6 / 30);
        }

        @Override
        public double count(Triple pattern) {
            return pattern.getSubject().isConcrete()
                    ? 3
                    : pattern.getPredicate().equals(RDF.Nodes.type) ? 1e5 : 30;
        }
    };

    private final Task task;
    private final Endpoint endpoint;
    private final Results results;
    private final RemoteStorage storage;
    private final Graphs graphs;
    private final DegreeRules rules;
    private final Reifications reifications;
    private final ExecutionContext context;

    RemoteData(Task task, Endpoint endpoint) {
        if (task.request().unionDefaultGraph()) {
            throw new DataError(
                    "an endpoint has its own default graph, so --union does not apply\nName the graphs with FROM.");
        }
        this.task = task;
        this.endpoint = endpoint;
        results = new Results(endpoint, task.cancelled());
        storage = new RemoteStorage(results);
        context = task.newContext();
        graphs = new Graphs(
                storage::graphNames,
                name -> storage.contains(GraphRef.of(name), Node.ANY, Node.ANY, Node.ANY),
                task.query().from(),
                task.query().fromNamed(),
                false);
        rules = new ResolveDegreeOptions(
                        storage, task.query().prologue().prefixes(), facts(graphs.defaultGraph())::numericProperties)
                .rules(task.request());
        reifications = new Reifications(
                storage,
                rules,
                Optional.empty(),
                (graph, predicate) -> facts(graph).mayRespell(predicate));
    }

    @Override
    public Storage storage() {
        return storage;
    }

    @Override
    public Graphs graphs() {
        return graphs;
    }

    @Override
    public DegreeRules rules() {
        return rules;
    }

    @Override
    public ExecutionContext context() {
        return context;
    }

    @Override
    public Optional<Catalog> catalog() {
        return Optional.empty();
    }

    @Override
    public Routing.Choice choose(PlanningInputs planning) {
        PhysicalPlan plan = planning.plan(
                planning.logical().apply(facts(graphs.defaultGraph())),
                PlanningOptions.Strategy.FLAT,
                name -> GUESSES,
                false);
        return new Routing.Choice(plan, () -> plan, false, Routing.Way.SPARQL, List.of(), false);
    }

    @Override
    public Access access(Routing.Choice choice) {
        choice.plan().reads().stream()
                .filter(read -> task.engine().hasNotWarnedOfUnasserted())
                .flatMap(read -> read.edges().stream()
                        .map(edge -> Map.entry(
                                graphs.standIn(read.graph()), edge.triple().getPredicate())))
                .distinct()
                .filter(read -> read.getValue().isURI()
                        && reifications.of(read.getKey(), read.getValue()).classic())
                .forEach(read -> facts(read.getKey())
                        .unasserted(read.getValue(), rules.of(read.getValue()).property())
                        .ifPresent(task::warnOfUnasserted));
        return access(results, choice, 0);
    }

    /** To pass over such degrees would count their triples as crisp. */
    private void refuseQuotedTriples(GraphRef graph, Node predicate) {
        for (Node property : reifications.propertiesOf(predicate)) {
            if (facts(graph).annotatesQuotedTriples(property)) {
                throw endpoint.failure("holds " + NodeFmtLib.strNT(property) + " on quoted triples, << s p o >>, in the"
                        + " older form of RDF-star. These degrees are not read.\n"
                        + "Put them on reifiers, or export the data as Turtle and load it.");
            }
        }
    }

    /** A sample may lack a triple's best reifier, which can only make a degree too low. */
    @Override
    public Optional<Access> sample(Routing.Choice choice) {
        Plan.Select plan = choice.plan().logical();
        Plan input = plan.input() instanceof Plan.Bind bind ? bind.input() : plan.input();
        boolean fits = input instanceof Plan.Match match
                && match.edges().stream()
                        .noneMatch(edge -> edge.role() instanceof Role.Relationship role
                                && role.test().isPresent())
                && plan.modifiers().order().isEmpty()
                && plan.modifiers().end() < Integer.MAX_VALUE;
        return fits
                ? Optional.of(access(
                        new Results(endpoint, task.cancelled()),
                        choice,
                        Math.max(LEAST_SAMPLE, 10 * plan.modifiers().end())))
                : Optional.empty();
    }

    private Access access(Results through, Routing.Choice choice, long sample) {
        choice.plan()
                .reads()
                .forEach(read -> read.edges()
                        .forEach(edge -> refuseQuotedTriples(
                                graphs.standIn(read.graph()), edge.triple().getPredicate())));
        return new Access(
                DegreeIndex.EMPTY,
                Optional.empty(),
                new RemoteFlatEngine(through, choice.plan().readApart(), sample),
                reifications,
                facts(graphs.defaultGraph()));
    }

    @Override
    public String flatText(Routing.Choice choice) {
        return FlatText.of(
                choice.flat().get(),
                DeriveSupportFilters.CAUTIOUS,
                (name, predicate) -> reifications.of(graphs.standIn(name), predicate),
                task.query().from(),
                task.query().prologue().prefixes());
    }

    private RemoteFacts facts(GraphRef graph) {
        return new RemoteFacts(results, graph);
    }
}
