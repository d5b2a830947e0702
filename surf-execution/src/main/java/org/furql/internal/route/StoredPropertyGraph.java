package org.furql.internal.route;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.lib.Cache;
import org.apache.jena.atlas.lib.CacheFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.score.Logic;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;

/** The property graph in a storage, for one thread of an evaluation. It reads the storage itself, on either route. */
public final class StoredPropertyGraph implements CypherView {

    private static final int KEPT_TWINS = 4096;

    private final Storage storage;
    private final Terms terms;
    private final ViewFacts facts;
    private final GraphRef graph;
    private final Reifications reifications;
    private final Function<Node, GraphAccess> routes;
    private final Names names;

    private final SharedPropertyGraph shared;
    private final BitSet tested = new BitSet();
    private final BitSet nodes = new BitSet();

    private final Map<Node, Boolean> withDegrees = new HashMap<>();
    private final Map<Node, Boolean> withLists = new HashMap<>();
    private @Nullable IntPredicate excluded;
    private @Nullable Boolean crisp;

    /** The twins that took a flat query each. Paths from one node share most of their legs. */
    private @Nullable Cache<Triple, List<Twin>> queried;

    /** The routes are by predicate, and each knows all reifiers of its own. */
    public StoredPropertyGraph(
            Storage storage,
            Terms terms,
            ViewFacts facts,
            Reifications reifications,
            Function<Node, GraphAccess> routes,
            Names names,
            SharedPropertyGraph shared) {
        this.shared = shared;
        this.storage = storage;
        this.terms = terms;
        this.facts = facts;
        this.graph = facts.graph();
        this.reifications = reifications;
        this.routes = routes;
        this.names = names;
    }

    @Override
    public boolean isNode(int id) {
        if (!tested.get(id)) {
            excluded = excluded == null ? reifiersAndLabels() : excluded;
            tested.set(id);
            nodes.set(id, terms.kind(id) == TermKind.RESOURCE && id != terms.id(Mapping.NOTHING) && !excluded.test(id));
        }
        return nodes.get(id);
    }

    private IntPredicate reifiersAndLabels() {
        Optional<long[]> keys = facts.nonNodes();
        if (keys.isPresent()) {
            return id -> terms.key(id).stream().anyMatch(key -> Arrays.binarySearch(keys.get(), key) >= 0);
        }
        return id -> StoredFacts.isNonNode(storage, graph, terms.term(id));
    }

    @Override
    public boolean mayBeList(Node key) {
        return withLists.computeIfAbsent(key, facts::mayBeList);
    }

    @Override
    public int idOf(Object value) {
        return Values.isNull(value) ? Batch.UNBOUND : terms.id(TermValues.term(value));
    }

    @Override
    public Object valueOf(@Nullable NodeValue value) {
        return TermValues.value(value == null ? null : value.asNode(), () -> shared);
    }

    @Override
    public List<?> elementsOf(@Nullable NodeValue list) {
        return Values.elements(valueOf(list));
    }

    @Override
    public Logic logic() {
        return shared.logic();
    }

    @Override
    public TermValues.BoxType boxType() {
        return shared.boxType();
    }

    @Override
    public Names names() {
        return names;
    }

    @Override
    public List<Node> labels(Node node) {
        return objects(node, RDF.Nodes.type, Node::isURI).toList();
    }

    @Override
    public Object property(Node holder, Node key) {
        return ListOrders.value(
                key,
                objects(holder, key, Node::isLiteral),
                mayBeList(key) ? lists(holder) : Stream.of(),
                storage::stored);
    }

    @Override
    public Set<Node> keys(Node holder) {
        LongSet predicates = new LongOpenHashSet();
        try (Cursor cursor = storage.find(graph, holder, Node.ANY, Node.ANY)) {
            while (cursor.next()) {
                predicates.add(cursor.predicate());
            }
        }
        return Stream.concat(
                        predicates.longStream().mapToObj(storage::term),
                        lists(holder).map(ListOrder::key))
                .filter(Mapping::mayBeType)
                .collect(Collectors.toSet());
    }

    @Override
    public List<Twin> twins(Triple triple) {
        GraphAccess route = routes.apply(triple.getPredicate());
        if (route instanceof IndexAccess) {
            return sorted(route.twins(graph, triple));
        }
        queried = queried == null ? CacheFactory.createSimpleCache(KEPT_TWINS) : queried;
        return queried.get(triple, absent -> sorted(route.twins(graph, triple)));
    }

    private static List<Twin> sorted(List<Twin> twins) {
        twins.sort(Twin.STRONGEST_FIRST);
        return twins;
    }

    @Override
    public boolean isCrisp() {
        crisp = crisp == null ? reifications.isCrisp(graph) : crisp;
        return crisp;
    }

    private Stream<ListOrder> lists(Node holder) {
        return storage.objects(graph, holder, Fz.LIST).stream().flatMap(list -> ListOrder.of(list).stream());
    }

    /** Those of a kind, each once, but for those of triples of degree 0. The kind spares a lookup for each other. */
    private Stream<Node> objects(Node subject, Node predicate, Predicate<Node> kind) {
        boolean graded = withDegrees.computeIfAbsent(
                predicate,
                absent -> !reifications.of(graph, predicate).properties().isEmpty());
        return storage.objects(graph, subject, predicate).stream()
                .filter(kind)
                .distinct()
                .filter(object -> !graded
                        || !twins(Triple.create(subject, predicate, object)).isEmpty());
    }
}
