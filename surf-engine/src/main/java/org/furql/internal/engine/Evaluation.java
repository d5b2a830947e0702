package org.furql.internal.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.evaluate.CypherView;
import org.furql.internal.evaluate.Graphs;
import org.furql.internal.evaluate.Run;
import org.furql.internal.evaluate.SelectRows;
import org.furql.internal.evaluate.Trace;
import org.furql.internal.explain.PlanText;
import org.furql.internal.flat.FlatText;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.order.OrderedPlan;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.parser.syntax.QueryTree;
import org.furql.internal.path.SearchLimits;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.route.IndexMatcher;
import org.furql.internal.route.Reifications;
import org.furql.internal.route.SparqlMatcher;
import org.furql.internal.route.StoredFacts;
import org.furql.internal.route.StoredNodes;
import org.furql.internal.route.StoredPropertyGraph;
import org.furql.internal.row.Row;
import org.furql.internal.row.Terms;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.catalog.ReifierSample;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.why.Captions;

/** One query, inside its transaction. */
public final class Evaluation {
    private final Engine engine;
    private final Snapshot snapshot;
    private final Request request;
    private final CompiledQuery query;
    private final AtomicBoolean cancelled;
    private final Storage storage;
    private final Catalog catalog;
    private final Graphs graphs;
    private final DegreeRules rules;
    private final ExecutionContext context;
    private Duration timeInJena = Duration.ZERO;

    /** How a query would run: its route, its plan, and its flat SPARQL. */
    public record Account(Routing.Way way, String plan, String sparql) {}

    Evaluation(Engine engine, Snapshot snapshot, Request request, CompiledQuery query, AtomicBoolean cancelled) {
        this.engine = engine;
        this.snapshot = snapshot;
        this.request = request;
        this.query = query;
        this.cancelled = cancelled;
        DatasetGraph dataset = engine.store().dataset();
        storage = Storage.of(dataset, snapshot.keys(), cancelled);
        catalog = new Catalog(storage, snapshot.facts());
        Context settings = Context.setupContextForDataset(ARQ.getContext(), dataset);
        settings.set(ARQConstants.symCancelQuery, cancelled);
        Context.setCurrentDateTime(settings);
        context = ExecutionContext.create(dataset, settings);
        boolean union = request.unionDefaultGraph()
                || (TDBInternal.isTDB2(dataset) && settings.isTrue(TDB2.symUnionDefaultGraph));
        graphs = new Graphs(dataset, query.from(), query.fromNamed(), union);
        rules = new ResolveDegreeOptions(storage, query.prologue().prefixes()).rules(request.degrees());
    }

    /** The query's rows. Where there are none, the likely causes are told as warnings. */
    public Answers answers() {
        return answers(Explained.NONE);
    }

    /** The same, with reasons for some. */
    public Answers answers(Explained explained) {
        return run(choose(), query.columns(), true, explained);
    }

    /** The rows of another plan, over the query's graphs and degrees. */
    public Answers rows(Plan.Select plan) {
        return run(choose(cap -> plan), plan.columns(), false, Explained.NONE);
    }

    /** The result of CONSTRUCT or DESCRIBE. */
    public Graph graph() {
        ResultGraph result = new ResultGraph(query.prologue().prefixes());
        if (query.form() instanceof QueryTree.Construct construct) {
            result.construct(construct.template(), answers());
        } else {
            result.describe(((QueryTree.Describe) query.form()).targets(), answers(), this::rows);
        }
        return result.graph();
    }

    /** How much of the time so far Jena has spent on flat queries. */
    public Duration timeInJena() {
        return timeInJena;
    }

    public Account explain() {
        Routing.Choice choice = choose();
        Map<String, String> prefixes = query.prologue().prefixes();
        Reifications reifications = new Reifications(storage, catalog, rules, true);
        String sparql = FlatText.of(
                choice.ordered(),
                (name, predicate) -> reifications.forOtherEngines(graphs.standIn(name), predicate),
                graphs.defaultGraph().equals(GraphRef.UNION) ? List.copyOf(graphs.named()) : query.from(),
                prefixes);
        String route = choice.way().name().toLowerCase(Locale.ROOT);
        return new Account(choice.way(), PlanText.of(choice.ordered().plan(), query.prologue(), route), sparql);
    }

    private Routing.Choice choose() {
        return choose(cap -> query.fudge().map(plans -> plans.apply(facts(cap))).orElse(query.plan()));
    }

    private StoredFacts facts(long cap) {
        return new StoredFacts(storage, catalog, graphs.defaultGraph(), snapshot.shapes(), cap);
    }

    private Routing.Choice choose(LongFunction<Plan.Select> plans) {
        return new Routing(catalog, graphs, rules, snapshot.index(), engine.indexBudget())
                .choose(plans, query.fudge().isPresent(), request.route());
    }

    private Answers run(Routing.Choice choice, List<Var> columns, boolean hinted, Explained explained) {
        DegreeIndex index = choice.way() == Routing.Way.INDEX ? indexFor(choice) : DegreeIndex.EMPTY;
        Terms terms = new Terms(index.dictionary(), storage);
        Reifications reifications = new Reifications(storage, catalog, rules, !choice.selective());
        SparqlMatcher sparql = new SparqlMatcher(storage, catalog, reifications, rules, terms, context);
        if (choice.way() == Routing.Way.SPARQL) {
            sampleReifiers(choice.ordered());
        }
        IndexMatcher indexed = new IndexMatcher(index, catalog, rules, terms, cancelled);
        GraphRef graph = graphs.defaultGraph();
        CypherView view = new StoredPropertyGraph(
                storage,
                terms,
                facts(choice.selective() ? Routing.SELECTIVE : Long.MAX_VALUE),
                reifications,
                predicate -> indexed.hasReifiers(graph, predicate) ? indexed : sparql,
                new Names(query.prologue().prefixes()));
        context.getContext().set(PropertyGraph.IN_CONTEXT, view);
        boolean fudge = query.fudge().isPresent();
        Run run = new Run(
                terms,
                graphs,
                choice.way() == Routing.Way.INDEX ? indexed : sparql,
                new StoredNodes(storage, terms, sparql),
                view,
                new SearchLimits(request.pathBudget(), request.source(), cancelled),
                new Trace(
                        explained.count() > 0,
                        new Captions(query.prologue(), fudge ? Optional.of(view) : Optional.empty())),
                context,
                objects(choice.ordered()),
                choice.selective() && !fudge,
                new HashMap<>());
        List<Row> rows = SelectRows.of(choice.ordered().plan(), graphs.defaultGraph(), run);
        timeInJena = timeInJena.plus(sparql.timeInJena());
        // In Cypher a misspelt name need not empty the result.
        if (hinted && (rows.isEmpty() || fudge)) {
            new Hints(storage, catalog, graphs, names())
                    .of(choice.ordered(), rows.isEmpty() ? run.misfits() : Map.of())
                    .forEach(request.warnings());
        }
        return new Answers(
                columns,
                rows,
                run,
                fudge ? new CypherAnswers(view, request.readable()) : UnaryOperator.identity(),
                explained);
    }

    private DegreeIndex indexFor(Routing.Choice choice) {
        DegreeIndex index = snapshot.indexFor(choice.needs(), choice.afresh(), storage, cancelled);
        choice.needs().forEach(need -> index.relation(need.key()).unasserted().ifPresent(this::warnOfUnasserted));
        return index;
    }

    private static Set<Var> objects(OrderedPlan plan) {
        Set<Var> objects = new HashSet<>();
        for (OrderedPlan.Read read : plan.reads()) {
            read.edges()
                    .forEach(
                            edge -> objects.addAll(Variables.among(edge.triple().getObject())));
            if (read.pattern() instanceof Plan.Path path) {
                objects.addAll(Variables.among(path.subject(), path.object()));
            }
        }
        return objects;
    }

    /** The flat query starts from asserted triples, so it would never meet the degrees of the others. */
    private void sampleReifiers(OrderedPlan plan) {
        for (OrderedPlan.Read read : plan.reads()) {
            GraphRef graph = graphs.standIn(read.graph());
            for (Edge edge : read.edges()) {
                Node written = edge.triple().getPredicate();
                Node predicate = written.isVariable() ? Node.ANY : written;
                if (snapshot.isFirstLookAt(new Relation.Key(graph, predicate, rules.of(predicate)))) {
                    new ReifierSample(storage, graph, predicate)
                            .unasserted(rules)
                            .ifPresent(this::warnOfUnasserted);
                }
            }
        }
    }

    private void warnOfUnasserted(Triple triple) {
        if (engine.mayWarnOfUnasserted()) {
            String shown = Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                    .map(node -> NodeFmtLib.str(node, names()))
                    .collect(Collectors.joining(" "));
            request.warnings()
                    .accept("some triples have a degree but are not asserted, so no pattern matches them; one is "
                            + shown + "\nLoading the data with SURF asserts them.");
        }
    }

    private PrefixMap names() {
        return PrefixMapFactory.create(query.prologue().prefixes());
    }
}
