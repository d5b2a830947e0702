package org.furql.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.score.Dissimilarity;
import org.furql.internal.score.Term;
import org.furql.internal.walk.WalkFunction;

/**
 * How a cheapest path adds up its steps.
 *
 * @param dissimilarity what a step with a wish costs; where it is empty, each edge costs its own quantity
 * @param fuzzy whether a step's cost stays fuzzy, or is made a number at once
 * @param terms those that a quantity may name
 * @param property holds the quantities, on reifiers
 */
public record Pricing(
        Optional<Dissimilarity> dissimilarity,
        boolean fuzzy,
        boolean mean,
        OptionalInt maxHops,
        Map<String, Term> terms,
        Node property) {
    public static final Node QUANTITY = NodeFactory.createURI(WalkFunction.NAMESPACE + "quantity");

    /** It only leads from an edge to its quantity, and no query can name it. */
    public static final Var REIFIER = Var.alloc(ARQConstants.allocVarMarker + "priced");

    public boolean counts(PathForm.Hop hop) {
        return dissimilarity.isEmpty() || hop.wish().isPresent();
    }

    /** What the sum of so many counted steps is divided by. */
    public int divisor(int counted) {
        return mean ? Math.max(1, counted) : 1;
    }

    /** The patterns that give each quantity of an edge. */
    public List<Edge> quantities(Edge edge, Var quantity) {
        return List.of(new Edge(edge.triple(), List.of(REIFIER), edge.role()), Edge.of(REIFIER, property, quantity));
    }

    @Override
    public String toString() {
        return "cheapest by " + (fuzzy ? "LATE " : "EARLY ") + (mean ? "MEAN" : "SUM")
                + dissimilarity
                        .map(universe -> " OVER (" + universe.low() + ", " + universe.high() + ")")
                        .orElse("")
                + (maxHops.isPresent() ? " MAXHOPS " + maxHops.getAsInt() : "");
    }
}
