package org.furql.internal.walk;

import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Node_Ext;
import org.apache.jena.shared.PrefixMapping;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;

/** All that the functions of a path read of it. */
public record Measures(double length, double strength, int hops, Optional<Trapezoid> cost) {

    public static Measures of(Walk walk, Logic logic) {
        return new Measures(walk.length(), walk.strength(logic), walk.legs().size(), walk.cost());
    }

    /** What serves for a path that only its functions read. */
    public Node standIn() {
        return new StandIn(this);
    }

    /** Those of a path's literal, or of what stands in for one. */
    static Optional<Measures> of(Node term, Logic logic) {
        return term instanceof StandIn standIn
                ? Optional.of(standIn.get())
                : WalkLiterals.read(term).map(walk -> of(walk, logic));
    }

    /** No RDF term, and far quicker to make than a path's literal. */
    private static final class StandIn extends Node_Ext<Measures> {
        private static final long serialVersionUID = 1L;

        StandIn(Measures measures) {
            super(measures);
        }

        @Override
        public String toString(PrefixMapping prefixes) {
            return toString();
        }

        @Override
        public String toString() {
            return "a path";
        }
    }
}
