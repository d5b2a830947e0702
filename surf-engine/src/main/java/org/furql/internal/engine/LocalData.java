package org.furql.internal.engine;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.tdb2.TDB2;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.batch.ComputedTerms;
import org.furql.internal.batch.Terms;
import org.furql.internal.context.Graphs;
import org.furql.internal.context.HelperThreads;
import org.furql.internal.explain.FlatText;
import org.furql.internal.flat.DeriveSupportFilters;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.physical.GraphRead;
import org.furql.internal.physical.PhysicalPlan;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Plan;
import org.furql.internal.quality.Annotations;
import org.furql.internal.route.IndexAccess;
import org.furql.internal.route.JenaFlatEngine;
import org.furql.internal.route.Reifications;
import org.furql.internal.route.StoredFacts;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.catalog.ReifierSample;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.summary.feature.IndexedGraph;

/** A dataset in this process, inside the query's transaction. */
final class LocalData implements Data {
    private final Task task;
    private final Snapshot snapshot;
    private final Storage storage;
    private final Catalog catalog;

    /** The SPARQL route runs on the dataset itself, also where a database has columns. */
    private final Storage rows;

    private final Catalog catalogOfRows;
    private final Graphs graphs;
    private final DegreeRules rules;
    private final ExecutionContext context;
    private DegreeIndex prepared = DegreeIndex.EMPTY;

    /** The database has been given an index file, on which the query is to start again. */
    static final class ColumnsFound extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    LocalData(Task task, Snapshot snapshot) {
        this.task = task;
        this.snapshot = snapshot;
        DatasetGraph dataset = task.engine().store().dataset();
        storage = snapshot.storage(task);
        rows = snapshot.rows(task);
        catalogOfRows = new Catalog(rows, snapshot.factsOfRows());
        catalog = new Catalog(storage, snapshot.facts());
        context = task.newContext();
        boolean union = task.request().unionDefaultGraph()
                || (TDBInternal.isTDB2(dataset) && context.getContext().isTrue(TDB2.symUnionDefaultGraph));
        graphs = new Graphs(
                () -> Iter.asStream(dataset.listGraphNodes()),
                dataset::containsGraph,
                task.query().from(),
                task.query().fromNamed(),
                union);
        rules = new ResolveDegreeOptions(storage, task.query().prologue().prefixes(), this::numericProperties)
                .rules(task.request());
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
        return Optional.of(catalog);
    }

    @Override
    public Routing.Choice choose(PlanningInputs planning) {
        return new Routing(
                        catalog, storage, graphs, rules, snapshot, task.engine().indexBudget())
                .choose(planning, this::facts, task.request().route());
    }

    @Override
    public boolean prepare(Routing.Choice choice) {
        restartOnColumns(choice.needs());
        if (choice.way() == Routing.Way.SPARQL) {
            prepared = DegreeIndex.EMPTY;
            sampleReifiers(choice.plan());
            return true;
        }
        Optional<DegreeIndex> built = snapshot.indexFor(choice.needs(), choice.afresh(), storage, task::checkCancelled);
        prepared = built.orElse(DegreeIndex.EMPTY);
        built.ifPresent(index -> choice.needs()
                .forEach(need -> index.relation(need.key()).unasserted().ifPresent(task::warnOfUnasserted)));
        return built.isPresent();
    }

    private void restartOnColumns(List<DegreeIndex.Need> needs) {
        if (snapshot.columns().isEmpty()
                && !needs.stream().allMatch(snapshot.index()::meets)
                && task.engine().snapshots().findColumnsFor(snapshot, task)) {
            throw new ColumnsFound();
        }
    }

    @Override
    public IndexedGraph wholeGraph() {
        GraphRef graph = graphs.defaultGraph();
        Map<Node, Long> counts = catalog.predicates(graph).stream()
                .collect(Collectors.toMap(
                        predicate -> predicate,
                        predicate -> catalog.count(graph, Node.ANY, predicate, Node.ANY, Long.MAX_VALUE)));
        List<DegreeIndex.Need> needs = IndexedGraph.predicatesToRead(counts).stream()
                .map(predicate -> new DegreeIndex.Need(
                        new Relation.Key(graph, predicate, rules.of(predicate)),
                        IndexedGraph.isData(predicate) ? Relation.Kept.ALL : Relation.Kept.NONE))
                .toList();
        restartOnColumns(needs);
        DegreeIndex index = snapshot.indexFor(needs, false, storage, task::checkCancelled)
                .orElseThrow(() -> new DataError("the graph's index does not fit into Java's heap\n"
                        + "Load the data into a database, or raise Java's -Xmx; the"
                        + " command takes that from JVM_ARGS."));
        Map<Node, Relation> relations = new LinkedHashMap<>();
        needs.forEach(need -> relations.put(need.key().predicate(), index.relation(need.key())));
        return new IndexedGraph(relations, new Terms(index.dictionary(), storage, task.memory(), new ComputedTerms()));
    }

    @Override
    public Access access(Routing.Choice choice) {
        return access(choice, prepared);
    }

    @Override
    public HelperThreads.Called alongside(
            Routing.Choice choice, Access access, int threads, BiConsumer<Data, Access> work) {
        if (choice.way() != Routing.Way.INDEX || snapshot.version().isEmpty()) {
            return () -> {};
        }
        return SpareCores.call(task.engine().store(), snapshot.version().get(), threads, () -> {
            LocalData other = new LocalData(task, snapshot);
            other.context
                    .getContext()
                    .set(ARQConstants.sysCurrentTime, context.getContext().get(ARQConstants.sysCurrentTime));
            work.accept(other, other.access(choice, access.index()));
        });
    }

    private Access access(Routing.Choice choice, DegreeIndex index) {
        return new Access(
                index,
                choice.way() == Routing.Way.INDEX
                        ? Optional.of(terms -> new IndexAccess(index, catalog, rules, terms))
                        : Optional.empty(),
                new JenaFlatEngine(rows, catalogOfRows, context),
                new Reifications(
                        storage, rules, choice.selective() ? Optional.empty() : catalog(), (graph, predicate) -> false),
                facts(choice.selective() ? Routing.SELECTIVE : Long.MAX_VALUE));
    }

    @Override
    public Annotations annotations(QualityClause clause, Map<String, String> prefixes) {
        return snapshot.remembered(
                List.of(clause.profile(), clause.dimensions(), graphs.defaultGraph(), prefixes),
                Annotations.class,
                () -> Data.super.annotations(clause, prefixes));
    }

    /** A defined relation may give other pairs each time, or under another logic. */
    @Override
    public Distribution distribution(Plan.Select counts, Supplier<Distribution> reader) {
        return new Parts(counts).has(DefinedEdge.class)
                ? reader.get()
                : snapshot.remembered(List.of(counts, graphs.defaultGraph(), rules), Distribution.class, reader);
    }

    @Override
    public String flatText(Routing.Choice choice) {
        Reifications reifications = new Reifications(
                storage,
                rules,
                catalog(),
                (graph, predicate) -> catalogOfRows.tripleTerms(graph).respelled().keySet().stream()
                        .anyMatch(triple -> predicate.isVariable() || predicate.equals(triple.getPredicate())));
        return FlatText.of(
                choice.flat().get(),
                DeriveSupportFilters.STANDARD,
                (name, predicate) -> reifications.of(graphs.standIn(name), predicate),
                graphs.defaultGraph().equals(GraphRef.UNION)
                        ? List.copyOf(graphs.named())
                        : task.query().from(),
                task.query().prologue().prefixes());
    }

    private StoredFacts facts(long cap) {
        return new StoredFacts(storage, catalog, graphs.defaultGraph(), snapshot.shapes(), cap);
    }

    private Set<Node> numericProperties() {
        Set<Node> properties = new LinkedHashSet<>();
        Stream.of(GraphRef.DEFAULT, GraphRef.UNION)
                .forEach(graph -> properties.addAll(new ReifierSample(storage, graph, Node.ANY).numericProperties()));
        return properties;
    }

    /** The flat query starts from asserted triples, so it would never meet the degrees of the others. */
    private void sampleReifiers(PhysicalPlan plan) {
        for (GraphRead read : plan.reads()) {
            GraphRef graph = graphs.standIn(read.graph());
            for (Edge edge : read.edges()) {
                Node written = edge.triple().getPredicate();
                Node predicate = written.isVariable() ? Node.ANY : written;
                if (snapshot.isFirstLookAt(new Relation.Key(graph, predicate, rules.of(predicate)))) {
                    new ReifierSample(storage, graph, predicate)
                            .unasserted(rules)
                            .ifPresent(task::warnOfUnasserted);
                }
            }
        }
    }
}
