package org.furql.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Trapezoid;

/** The functions of a path, such as {@code fz:length}. Anything but a path is a type error. */
public final class WalkFunction extends ExprFunction1 {
    /** The namespace of the functions. */
    public static final String NAMESPACE = "urn:furql:ns:";

    private static final Map<String, Function<Measures, NodeValue>> MEASURES = Map.of(
            "length", walk -> NodeValue.makeDouble(walk.length()),
            "strength", walk -> NodeValue.makeDouble(walk.strength()),
            "hops", walk -> NodeValue.makeInteger(walk.hops()),
            "cost", walk -> NodeValue.makeDouble(cost(walk).index()),
            "fuzzyCost", walk -> NodeValue.makeString(WalkLiterals.corners(cost(walk))));

    /** Their local names. */
    public static final Set<String> NAMES = MEASURES.keySet();

    private final String name;
    private final Logic logic;

    public WalkFunction(String name, Logic logic, Expr path) {
        super(path, "fz:" + name);
        this.name = name;
        this.logic = logic;
    }

    @Override
    public NodeValue eval(NodeValue path) {
        return Measures.of(path.asNode(), logic)
                .map(requireNonNull(MEASURES.get(name)))
                .orElseThrow(() -> new ExprEvalException("not a path: " + path));
    }

    @Override
    public Expr copy(Expr path) {
        return new WalkFunction(name, logic, path);
    }

    private static Trapezoid cost(Measures walk) {
        return walk.cost().orElseThrow(() -> new ExprEvalException("only a cheapest path has a cost"));
    }
}
