package org.furql.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.formula.Formula;
import org.furql.internal.function.SimilarityFunction;
import org.furql.internal.parser.syntax.BuiltIn;
import org.furql.internal.walk.WalkFunction;

/**
 * An expression that gives an RDF term. ARQ evaluates it; where it needs a degree, it has a variable in that place,
 * and a hole says what the variable stands for.
 *
 * @param text as the query has it, and empty for what the compiler has added
 */
public record Value(Expr expr, Map<Var, Hole> holes, String text) {
    private static final Set<String> OF_SPARQL_12 = Stream.of(BuiltIn.values())
            .filter(BuiltIn::isOfSparql12)
            .map(BuiltIn::name)
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<String> COMPUTING = Set.of(
            "add",
            "subtract",
            "multiply",
            "divide",
            "unaryminus",
            "unaryplus",
            "abs",
            "round",
            "ceil",
            "floor",
            "year",
            "month",
            "day");

    public Value(Expr expr, Map<Var, Hole> holes) {
        this(expr, holes, "");
    }

    public Value writtenAs(String written) {
        return new Value(expr, holes, written);
    }

    /** What ARQ cannot compute. */
    public sealed interface Hole {}

    /** {@code DEGREE()}. */
    public record RowDegree() implements Hole {}

    /** A condition's degree as an {@code xsd:double}, or an error where an error leaves the degree open. */
    public record DegreeOf(Condition condition) implements Hole {}

    /** Whether the pattern has a match. */
    public record HasMatch(Plan pattern) implements Hole {}

    /** The one column of a subquery's one row. */
    public record Scalar(CorrelatedSelect query) implements Hole {}

    /** Cypher's {@code holder.key}: the one literal that the holder has for the key, or a list. */
    public record Property(Var holder, Node key) implements Hole {
        /** The triples that it reads. */
        public Plan.Match lookup() {
            return new Plan.Match(
                    List.of(Edge.of(holder, key, Var.alloc(ARQConstants.allocVarMarker + "value"))
                            .as(Role.CRISP)),
                    List.of());
        }
    }

    public static Value of(Expr expr) {
        return new Value(expr, Map.of());
    }

    /** Whether the call is arithmetic, or takes a part of a date. */
    public static boolean computes(ExprFunction call) {
        return !(call instanceof Formula)
                && COMPUTING.contains(call.getFunctionSymbol().getSymbol());
    }

    /** The variable, if that is all there is to it. */
    public Optional<Var> asVariable() {
        return holes.isEmpty() && expr.isVariable() ? Optional.of(expr.asVar()) : Optional.empty();
    }

    /** Whether it has a value wherever these variables are bound. */
    public boolean isCertain(Set<Var> bound) {
        return expr.isConstant()
                || asVariable().filter(bound::contains).isPresent()
                || (expr instanceof Formula formula && formula.nature() == Formula.Nature.TOTAL);
    }

    /** Whether any SPARQL engine gives the same term for it. */
    public boolean isPortable() {
        return holes.isEmpty()
                && isStable()
                && !(expr instanceof Formula)
                && Parts.expressions(List.of(this)).noneMatch(Value::isBeyondSparql11);
    }

    private static boolean isBeyondSparql11(Expr expr) {
        return expr instanceof SimilarityFunction
                || (expr instanceof ExprFunction call
                        && OF_SPARQL_12.contains(
                                call.getFunctionSymbol().getSymbol().toUpperCase(Locale.ROOT)));
    }

    /** Whether the same bindings give the same term at any time, and never end the query. */
    public boolean isStable() {
        return isStable(expr);
    }

    private static boolean isStable(Expr expr) {
        if (expr instanceof WalkFunction
                || (expr instanceof Formula formula && formula.nature() != Formula.Nature.SAFE)
                || (expr instanceof E_Function call && !call.getFunctionIRI().startsWith(XSD.NS))) {
            return false;
        }
        return !(expr instanceof Unstable)
                && !(expr instanceof ExprFunction call
                        && !call.getArgs().stream().allMatch(Value::isStable));
    }

    /** Whether a call may give another term each time, whatever its operands do. */
    public static boolean changes(Expr expr) {
        return expr instanceof Unstable
                || (expr instanceof Formula formula && formula.has(Formula.Trait.CHANGES))
                || (expr instanceof E_Function call
                        && !(expr instanceof WalkFunction)
                        && !call.getFunctionIRI().startsWith(XSD.NS));
    }

    /** The two sides, if it tests whether they are equal. */
    public Optional<List<Value>> equalSides() {
        List<Expr> sides =
                expr instanceof E_Equals || expr instanceof E_SameTerm ? ((ExprFunction) expr).getArgs() : List.of();
        if (expr instanceof Formula formula) {
            sides = formula.primitive()
                    .filter(form -> form.operator().equals("="))
                    .map(Formula.Primitive::operands)
                    .orElse(List.of());
        }
        return sides.isEmpty()
                ? Optional.empty()
                : Optional.of(sides.stream().map(side -> new Value(side, holes)).toList());
    }
}
