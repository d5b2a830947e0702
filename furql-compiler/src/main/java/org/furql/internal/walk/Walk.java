package org.furql.internal.walk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;

/** A path through a graph: where it starts, the edges that it takes, and its cost if it is a cheapest one. */
public record Walk(Node start, List<Leg> legs, Optional<Trapezoid> cost) {
    public Walk(Node start, List<Leg> legs) {
        this(start, legs, Optional.empty());
    }

    /**
     * One edge, and the node that it leads to. A backward leg goes from a triple's object to its subject.
     *
     * @param twin which of the triple's relationships it is, where the search tells them apart
     */
    public record Leg(Node predicate, boolean backward, double degree, Node end, Optional<Node> twin) {
        public Leg(Node predicate, boolean backward, double degree, Node end) {
            this(predicate, backward, degree, end, Optional.empty());
        }
    }

    public Node end() {
        return legs.isEmpty() ? start : legs.get(legs.size() - 1).end();
    }

    public double length() {
        double length = 0;
        for (Leg leg : legs) {
            length += 1 / leg.degree();
        }
        return length;
    }

    public double strength(Logic logic) {
        double strength = 1;
        for (Leg leg : legs) {
            strength = logic.and(strength, leg.degree());
        }
        return strength;
    }

    /** Each leg's triple, as the graph has it. */
    public List<Triple> triples() {
        List<Triple> triples = new ArrayList<>();
        Node at = start;
        for (Leg leg : legs) {
            triples.add(
                    leg.backward()
                            ? Triple.create(leg.end(), leg.predicate(), at)
                            : Triple.create(at, leg.predicate(), leg.end()));
            at = leg.end();
        }
        return triples;
    }

    /** The same edges, taken from the other end. */
    public Walk reversed() {
        List<Leg> back = new ArrayList<>();
        Node at = start;
        for (Leg leg : legs) {
            back.add(new Leg(leg.predicate(), !leg.backward(), leg.degree(), at, leg.twin()));
            at = leg.end();
        }
        Collections.reverse(back);
        return new Walk(at, back, cost);
    }
}
