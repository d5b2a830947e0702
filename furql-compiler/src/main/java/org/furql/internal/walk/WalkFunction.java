package org.furql.internal.walk;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;

/** {@code fz:length}, {@code fz:strength} and {@code fz:hops}. Anything but a path is a type error. */
public final class WalkFunction extends ExprFunction1 {
    /** The namespace of the functions. */
    public static final String NAMESPACE = "urn:furql:ns:";

    private static final Map<String, Function<Walk, NodeValue>> MEASURES = Map.of(
            "length", walk -> NodeValue.makeDouble(walk.length()),
            "strength", walk -> NodeValue.makeDouble(walk.strength()),
            "hops", walk -> NodeValue.makeInteger(walk.legs().size()));

    /** Their local names. */
    public static final Set<String> NAMES = MEASURES.keySet();

    private final String name;

    public WalkFunction(String name, Expr path) {
        super(path, "fz:" + name);
        this.name = name;
    }

    @Override
    public NodeValue eval(NodeValue path) {
        return WalkLiterals.read(path.asNode())
                .map(requireNonNull(MEASURES.get(name)))
                .orElseThrow(() -> new ExprEvalException("not a path: " + path));
    }

    @Override
    public Expr copy(Expr path) {
        return new WalkFunction(name, path);
    }
}
