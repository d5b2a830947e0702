package org.furql.internal.path;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.plan.PathForm;
import org.furql.internal.score.Logic;

/** A graph of one predicate whose nodes are numbers. It counts how often a node's edges are read. */
final class ListedGraph implements PathGraph {
    static final PathForm.Hop HOP = new PathForm.Hop(Optional.of(NodeFactory.createURI("urn:n:0")), List.of(), false);

    private final Logic logic;
    private final double[][] edges;
    private int reads;

    /** The edges are separated by commas, and each is its source, its target and its degree. */
    ListedGraph(Logic logic, String edges) {
        this.logic = logic;
        this.edges = Stream.of(edges.split(", "))
                .map(edge -> Stream.of(edge.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    static SearchLimits limits(long budget) {
        return new SearchLimits(budget, new SourceText("q", "path"), new AtomicBoolean());
    }

    /** The ends of the paths from a node, in the order found. */
    static Map<Integer, Double> ends(Finder finder, int start, double level) {
        Map<Integer, Double> ends = new LinkedHashMap<>();
        finder.forEachEnd(start, () -> level, (end, degree) -> ends.put(end, degree) == null);
        return ends;
    }

    int reads() {
        return reads;
    }

    @Override
    public Edges edges(Optional<Node> predicate, boolean backward) {
        int from = backward ? 1 : 0;
        return new Edges() {
            @Override
            public void from(int node, Visitor visitor) {
                reads++;
                Stream.of(edges)
                        .filter(edge -> edge[from] == node)
                        .forEach(edge -> visitor.visit(0, (int) edge[1 - from], edge[2]));
            }

            @Override
            public boolean sources(IntPredicate visitor) {
                return Stream.of(edges).allMatch(edge -> visitor.test((int) edge[from]));
            }
        };
    }

    @Override
    public boolean isGraded() {
        return true;
    }

    @Override
    public boolean isDefined(Node predicate) {
        return false;
    }

    @Override
    public List<PropertyGraph.Twin> twins(int subject, int predicate, int object) {
        return Stream.of(edges)
                .filter(edge -> edge[0] == subject && edge[1] == object)
                .mapToDouble(edge -> edge[2])
                .mapToObj(degree -> new PropertyGraph.Twin(Mapping.NOTHING, degree))
                .toList();
    }

    @Override
    public Logic logic() {
        return logic;
    }

    @Override
    public int id(Node term) {
        return Integer.parseInt(term.getURI().substring("urn:n:".length()));
    }

    @Override
    public Node term(int id) {
        return NodeFactory.createURI("urn:n:" + id);
    }
}
