package org.furql.internal.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_IsLiteral;
import org.apache.jena.sparql.expr.E_IsNumeric;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_LogicalOr;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.plan.Condition;
import org.furql.internal.score.Trapezoid;

/**
 * Replaces a fuzzy condition by the crisp test of its support, so that the store can skip rows.
 *
 * <pre>?year IS recent  →  IF(isNumeric(?year), ?year > 2010, COALESCE(YEAR(?year) > 2010, true))</pre>
 *
 * Under a negation the core takes the support's place. A test may let too much through, never too little: what cannot
 * be said in plain SPARQL is left out, and the condition itself is applied to the rows that come back.
 */
public enum DeriveSupportFilters {
    /** For Jena. */
    STANDARD,

    /**
     * For stores that stray from the standard. Virtuoso, for one, ends a query at a sum or a YEAR of the wrong kind of
     * value, and holds "a" and "a"^^xsd:string unequal.
     */
    CAUTIOUS;

    private static final Set<String> COMPUTING = Set.of(
            "add",
            "subtract",
            "multiply",
            "divide",
            "unaryminus",
            "abs",
            "round",
            "ceil",
            "floor",
            "year",
            "month",
            "day");

    /** Up to here an integer compares exactly even with an {@code xsd:float}. */
    private static final double EXACT_INTEGERS = 1 << 24;

    /** Longer chains of {@code &&} or {@code ||} would nest too deeply for many engines. */
    private static final int MOST_OPERANDS = 100;

    /** A test that every row passes to which the condition gives a degree above 0. */
    Optional<Expr> of(Condition condition) {
        return support(condition, true);
    }

    private Optional<Expr> support(Condition condition, boolean positive) {
        if (condition instanceof Condition.Not not) {
            return support(not.operand(), !positive);
        } else if (condition instanceof Condition.And and) {
            return combine(and.operands(), positive, positive);
        } else if (condition instanceof Condition.Or or) {
            return combine(or.operands(), positive, !positive);
        } else if (condition instanceof Condition.Crisp crisp
                && crisp.value().isPortable()
                && !(this == CAUTIOUS && isRisky(crisp.value().expr()))) {
            Expr test = crisp.value().expr();
            return Optional.of(positive ? test : new E_LogicalNot(test));
        } else if (condition instanceof Condition.Is is
                && is.value().isPortable()
                && !(this == CAUTIOUS && isRisky(is.value().expr()))) {
            Trapezoid shape = is.term().shape();
            Expr value = is.value().expr();
            UnaryOperator<Expr> test = number -> positive ? inSupport(number, shape) : outsideCore(number, shape);
            if (this == CAUTIOUS) {
                return Optional.of(new E_LogicalOr(new E_LogicalNot(new E_IsNumeric(value)), test.apply(value)));
            }
            Expr ofYear = new E_Coalesce(new ExprList(List.of(test.apply(new E_DateTimeYear(value)), NodeValue.TRUE)));
            return Optional.of(new E_If(new E_IsNumeric(value), test.apply(value), ofYear));
        } else if (condition instanceof Condition.IsNode test && positive) {
            return Optional.of(new E_LogicalNot(new E_IsLiteral(new ExprVar(test.variable()))));
        }
        return Optional.empty();
    }

    /** Whether it computes, or holds a variable's own term against a string or another variable. */
    private static boolean isRisky(Expr expr) {
        if (!(expr instanceof ExprFunction call)) {
            return false;
        }
        boolean compares = call.getOpName() != null || call instanceof E_OneOfBase || call instanceof E_SameTerm;
        long variables = call.getArgs().stream().filter(Expr::isVariable).count();
        boolean text = call.getArgs().stream()
                .anyMatch(
                        operand -> operand.isConstant() && operand.getConstant().isString());
        return COMPUTING.contains(call.getFunctionSymbol().getSymbol())
                || call instanceof E_Function
                || (compares && (variables > 1 || (variables == 1 && text)))
                || call.getArgs().stream().anyMatch(DeriveSupportFilters::isRisky);
    }

    private Optional<Expr> combine(List<Condition> operands, boolean positive, boolean allNeeded) {
        List<Expr> tests = operands.stream()
                .limit(MOST_OPERANDS)
                .flatMap(operand -> support(operand, positive).stream())
                .toList();
        if (allNeeded) {
            return tests.stream().reduce(E_LogicalAnd::new);
        }
        return tests.size() == operands.size() ? tests.stream().reduce(E_LogicalOr::new) : Optional.empty();
    }

    private static Expr inSupport(Expr value, Trapezoid shape) {
        List<Expr> tests = new ArrayList<>();
        if (shape.rises()) {
            Expr start = number(shape.a());
            tests.add(
                    shape.a() == shape.b() ? new E_GreaterThanOrEqual(value, start) : new E_GreaterThan(value, start));
        }
        if (shape.falls()) {
            Expr end = number(shape.d());
            tests.add(shape.c() == shape.d() ? new E_LessThanOrEqual(value, end) : new E_LessThan(value, end));
        }
        return tests.stream().reduce(E_LogicalAnd::new).orElse(NodeValue.TRUE);
    }

    private static Expr outsideCore(Expr value, Trapezoid shape) {
        List<Expr> tests = new ArrayList<>();
        if (shape.rises()) {
            tests.add(new E_LessThan(value, number(shape.b())));
        }
        if (shape.falls()) {
            tests.add(new E_GreaterThan(value, number(shape.c())));
        }
        return tests.stream().reduce(E_LogicalOr::new).orElse(NodeValue.FALSE);
    }

    private static Expr number(double number) {
        boolean integer = number == Math.rint(number) && Math.abs(number) <= EXACT_INTEGERS;
        return integer ? NodeValue.makeInteger((long) number) : NodeValue.makeDouble(number);
    }
}
