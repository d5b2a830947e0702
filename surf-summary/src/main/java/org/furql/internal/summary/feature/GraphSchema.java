package org.furql.internal.summary.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.column.Adjacency;

/** What a graph's predicates and classes are, as far as samples tell. */
public final class GraphSchema {
    /** Above this share, something counts as always so. */
    static final double NEARLY_ALL = 0.98;

    /** A predicate with more values than this for each subject lists things, and assigns none. */
    static final double SINGLE_VALUED = 1.1;

    private static final double MOST = 0.9;
    private static final int SAMPLE = 1000;
    private static final int MOST_CLASSES = 30;
    private static final int MOST_LINKS = 24;

    private final IndexedGraph graph;
    private final List<Node> properties = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    public GraphSchema(IndexedGraph graph) {
        this.graph = graph;
        graph.relations().keySet().stream()
                .filter(IndexedGraph::isData)
                .filter(predicate -> graph.edges(predicate, false).size() > 0)
                .forEach(this::classify);
    }

    private void classify(Node predicate) {
        Adjacency edges = graph.edges(predicate, false);
        boolean linksNodes =
                share(edges, (subject, object) -> graph.isResource(object) && !graph.isReifier(subject)) > MOST;
        if (linksNodes
                && links.stream()
                        .anyMatch(earlier -> isSame(edges, earlier.edges())
                                || (earlier.isSymmetric() && isSame(graph.edges(predicate, true), earlier.edges())))) {
            return;
        }
        properties.add(predicate);
        if (linksNodes && links.size() < MOST_LINKS) {
            Adjacency reversed = graph.edges(predicate, true);
            double returned = share(edges, (subject, object) -> edges.position(object, subject) != Adjacency.NONE);
            Link forward = new Link(predicate, false, edges, classOf(edges), classOf(reversed), returned);
            links.add(forward);
            if (!forward.isSymmetric()) {
                links.add(new Link(predicate, true, reversed, forward.to(), forward.from(), returned));
            }
        }
    }

    /** Whether one predicate restates another, or its inverse. */
    private static boolean isSame(Adjacency edges, Adjacency others) {
        return share(edges, (subject, object) -> others.position(subject, object) != Adjacency.NONE) > NEARLY_ALL
                && edges.size() > MOST * others.size();
    }

    /** A test of an edge by its two ends. */
    private interface EdgeTest {
        boolean holds(int subject, int object);
    }

    private static double share(Adjacency edges, EdgeTest test) {
        int[] positions = IndexedGraph.sample(edges.size(), SAMPLE);
        return (double) IntStream.of(positions)
                        .filter(at -> test.holds(edges.keyAt(at), edges.target(at)))
                        .count()
                / positions.length;
    }

    /** The smallest class that nearly all the keys have. */
    private Optional<Node> classOf(Adjacency edges) {
        int[] rows = IndexedGraph.sample(edges.rows(), SAMPLE);
        Adjacency members = graph.edges(RDF.Nodes.type, true);
        return IntStream.of(rows)
                .flatMap(row -> graph.objects(edges.key(row), RDF.Nodes.type))
                .boxed()
                .collect(Collectors.groupingBy(type -> type, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(type -> type.getValue() > NEARLY_ALL * rows.length
                        && IndexedGraph.isData(graph.terms().term(type.getKey())))
                .map(Map.Entry::getKey)
                .min(Comparator.comparingInt(type -> members.end(members.row(type)) - members.start(members.row(type))))
                .map(graph.terms()::term);
    }

    public IndexedGraph graph() {
        return graph;
    }

    /** The predicates whose values a node or an edge may have. One that restates another is left out. */
    public List<Node> properties() {
        return properties;
    }

    /** Each in both directions, unless it is symmetric. */
    public List<Link> links() {
        return links;
    }

    /** Whether a predicate gives its subjects, or else its objects, about one edge each. */
    public boolean isFunctional(Node predicate, boolean backward) {
        Adjacency edges = graph.edges(predicate, backward);
        return edges.size() <= SINGLE_VALUED * edges.rows();
    }

    /** Every class of nodes, the largest first. */
    public List<Population.OfClass> classes() {
        Adjacency members = graph.edges(RDF.Nodes.type, true);
        return IntStream.range(0, members.rows())
                .mapToObj(row -> new Population.OfClass(
                        graph.terms().term(members.key(row)), members, members.start(row), members.end(row)))
                .filter(type -> IndexedGraph.isData(type.type()) && !graph.isReifier(type.node(0)))
                .sorted(Comparator.comparingInt(Population::size).reversed())
                .toList();
    }

    /** The largest classes, the ends of the predicates that no class covers, and the edges of each link. */
    public List<Population> populations() {
        List<Population> all =
                new ArrayList<>(classes().stream().limit(MOST_CLASSES).toList());
        Adjacency types = graph.edges(RDF.Nodes.type, false);
        List<Population.Ends> ends = new ArrayList<>();
        Stream.concat(
                        links.stream()
                                .map(link -> new Population.Ends(link.predicate(), link.backward(), link.edges())),
                        properties.stream()
                                .map(predicate -> new Population.Ends(predicate, false, graph.edges(predicate, false))))
                .sorted(Comparator.comparingInt(Population::size).reversed())
                .filter(each ->
                        shareOf(each, node -> types.row(node) == Adjacency.NONE && !graph.isReifier(node)) > 1 - MOST)
                .filter(each -> ends.stream()
                        .noneMatch(larger ->
                                each.size() > MOST * larger.size() / 2 && shareOf(each, larger::contains) > MOST))
                .limit(MOST_CLASSES)
                .forEachOrdered(ends::add);
        all.addAll(ends);
        links.stream()
                .filter(link -> !link.backward())
                .map(Population.Edges::new)
                .forEach(all::add);
        return all;
    }

    /** The share of a population's nodes that pass a test. */
    public static double shareOf(Population nodes, IntPredicate test) {
        int[] members = IndexedGraph.sample(nodes.size(), SAMPLE);
        return (double) IntStream.of(members).map(nodes::node).filter(test).count() / members.length;
    }
}
