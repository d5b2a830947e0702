package org.furql.internal.summary.feature;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.internal.store.column.Adjacency;

/**
 * Whose attribute a feature reads, seen from a member. Those are the member's holders.
 *
 * @param steps from a node to its neighbours, or from an edge's position to its object or its reifiers
 * @param link the one that leads to the neighbours, or that the edge and its reverse belong to
 */
public record Viewpoint(Kind kind, Adjacency steps, Optional<Link> link) {
    public static final Viewpoint OWN = new Viewpoint(Kind.OWN, Adjacency.EMPTY, Optional.empty());

    /** The first two are for members that are nodes, and the others for edges. */
    public enum Kind {
        OWN,
        NEIGHBOUR,
        SOURCE,
        TARGET,
        REIFIER,
        /** The reifiers of the edge that returns it. */
        REVERSE,
        /** The edge itself, by its position. */
        EDGE
    }

    /** Takes a holder, and the degree of the step to it. */
    public interface Visitor {
        void visit(int holder, double degree);
    }

    /** Those that the members of a population have. */
    public static List<Viewpoint> of(Population population, GraphSchema schema) {
        if (population instanceof Population.Edges edges) {
            Link link = edges.link();
            Adjacency reifiers = schema.graph().reifiers(link.predicate());
            Stream<Viewpoint> usual = Stream.of(Kind.REIFIER, Kind.EDGE, Kind.SOURCE, Kind.TARGET)
                    .map(kind -> new Viewpoint(kind, kind == Kind.REIFIER ? reifiers : link.edges(), Optional.empty()));
            return Stream.concat(
                            usual,
                            Stream.of(new Viewpoint(Kind.REVERSE, reifiers, Optional.of(link)))
                                    .filter(any -> !link.isSymmetric()))
                    .toList();
        }
        return Stream.concat(
                        Stream.of(OWN),
                        schema.links().stream()
                                .map(link -> new Viewpoint(Kind.NEIGHBOUR, link.edges(), Optional.of(link))))
                .toList();
    }

    /** The node is {@link Population#node} of the member. */
    public void forEachHolder(int member, int node, Visitor visitor) {
        switch (kind) {
            case OWN, SOURCE -> visitor.visit(node, 1);
            case EDGE -> visitor.visit(member, 1);
            case TARGET -> visitor.visit(steps.target(member), 1);
            case NEIGHBOUR -> step(node, 1, visitor);
            case REIFIER -> step(member, 1, visitor);
            case REVERSE -> {
                Adjacency edges = link.orElseThrow().edges();
                int reverse = edges.position(edges.target(member), node);
                if (reverse != Adjacency.NONE) {
                    step(reverse, edges.degree(reverse), visitor);
                }
            }
        }
    }

    /** A pattern matches a reifier at the degree of its triple, whatever the reifier's own. */
    private void step(int from, double degree, Visitor visitor) {
        int row = steps.row(from);
        for (int at = row == Adjacency.NONE ? 0 : steps.start(row), end = row == Adjacency.NONE ? 0 : steps.end(row);
                at < end;
                at++) {
            visitor.visit(steps.target(at), kind == Kind.NEIGHBOUR ? steps.degree(at) : degree);
        }
    }

    public boolean readsReifiers() {
        return kind == Kind.REIFIER || kind == Kind.REVERSE;
    }

    public boolean isEnd() {
        return kind == Kind.SOURCE || kind == Kind.TARGET;
    }
}
