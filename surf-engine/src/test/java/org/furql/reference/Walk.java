package org.furql.reference;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Node_Ext;
import org.apache.jena.shared.PrefixMapping;
import org.apache.jena.sparql.expr.NodeValue;

/** A walk's ends and measures, and its degree for the expression that it matches. */
record Walk(Place from, Place to, int hops, double length, double strength, double degree) {
    /** A node. Along one given path, the position tells its visits apart; in a graph it is 0. */
    record Place(Node node, int position) {}

    /** A walk as the value of a variable. */
    static final class Value extends Node_Ext<Walk> {
        private static final long serialVersionUID = 1L;

        Value(Walk walk) {
            super(walk);
        }

        @Override
        public String toString(PrefixMapping prefixes) {
            return toString();
        }

        @Override
        public String toString() {
            return get().toString();
        }
    }

    static Walk empty(Place place) {
        return new Walk(place, place, 0, 0, 1, 1);
    }

    static Walk edge(Place from, Place to, double degree) {
        return new Walk(from, to, 1, 1 / degree, degree, degree);
    }

    Walk then(Walk next, Norm norm, Norm chain) {
        return new Walk(
                from,
                next.to,
                hops + next.hops,
                length + next.length,
                norm.and(strength, next.strength),
                chain.and(degree, next.degree));
    }

    Walk and(double bound, Norm norm) {
        return new Walk(from, to, hops, length, strength, norm.and(degree, bound));
    }

    List<Node> ends() {
        return List.of(from.node(), to.node());
    }

    /** The values of {@code fz:hops}, {@code fz:length} and {@code fz:strength}, by their local names. */
    Map<String, Node> functions() {
        return Map.of(
                "hops", NodeValue.makeInteger(hops).asNode(),
                "length", NodeValue.makeDouble(length).asNode(),
                "strength", NodeValue.makeDouble(strength).asNode());
    }
}
