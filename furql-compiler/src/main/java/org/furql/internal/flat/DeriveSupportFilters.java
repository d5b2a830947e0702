package org.furql.internal.flat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Equals;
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
import org.furql.internal.plan.Value;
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
     * value, and holds "a" and "a"^^xsd:string unequal. QLever may lack sameTerm, and has datatypes of its own for
     * numbers.
     */
    CAUTIOUS;

    private static final Set<String> COMPARING = Set.of("=", "!=", "<", "<=", ">", ">=");

    /** To Jena it lies below 0, and to the standard it is 0. */
    private static final NodeValue NEGATIVE_ZERO = NodeValue.makeNode("-0.0e0", XSDDatatype.XSDdouble);

    /** Up to here an integer compares exactly even with an {@code xsd:float}. */
    private static final double EXACT_INTEGERS = 1 << 24;

    /** Longer chains of {@code &&} or {@code ||} would nest too deeply for many engines. */
    private static final int MOST_OPERANDS = 100;

    /** A test that every row passes to which the condition gives a degree above 0. */
    Optional<Expr> of(Condition condition) {
        return support(condition, true);
    }

    private Optional<Expr> support(Condition condition, boolean positive) {
        return condition.accept(new Support(this, positive));
    }

    /** A crisp test that each row passes to which the condition, or else its negation, gives a degree above 0. */
    private record Support(DeriveSupportFilters style, boolean positive) implements Condition.Visitor<Optional<Expr>> {
        @Override
        public Optional<Expr> visit(Condition.Not not) {
            return style.support(not.operand(), !positive);
        }

        @Override
        public Optional<Expr> visit(Condition.And and) {
            return style.combine(and.operands(), positive, positive);
        }

        @Override
        public Optional<Expr> visit(Condition.Or or) {
            return style.combine(or.operands(), positive, !positive);
        }

        @Override
        public Optional<Expr> visit(Condition.Crisp crisp) {
            if (!canSend(crisp.value())) {
                return Optional.empty();
            }
            Expr test = crisp.value().expr();
            Expr signed = positive ? test : new E_LogicalNot(test);
            return Optional.of(style == CAUTIOUS ? zeroTests(test).reduce(signed, E_LogicalOr::new) : signed);
        }

        @Override
        public Optional<Expr> visit(Condition.Is is) {
            if (!canSend(is.value())) {
                return Optional.empty();
            }
            Trapezoid shape = is.term().shape();
            Expr value = is.value().expr();
            UnaryOperator<Expr> test =
                    number -> positive ? style.inSupport(number, shape) : style.outsideCore(number, shape);
            if (style == CAUTIOUS) {
                return Optional.of(new E_LogicalOr(new E_LogicalNot(new E_IsNumeric(value)), test.apply(value)));
            }
            Expr ofYear = orElseTrue(test.apply(new E_DateTimeYear(value)));
            Expr inRange = new E_If(new E_IsNumeric(value), test.apply(value), ofYear);
            // A row for which the computation fails comes back, so that a warning can name its value.
            return Optional.of(value.isFunction() ? orElseTrue(inRange) : inRange);
        }

        @Override
        public Optional<Expr> visit(Condition.IsNode test) {
            return positive
                    ? Optional.of(new E_LogicalNot(new E_IsLiteral(new ExprVar(test.variable()))))
                    : Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Belongs belongs) {
            return Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Blended blended) {
            return Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Chosen chosen) {
            return Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Exists exists) {
            return Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Truth truth) {
            return Optional.empty();
        }

        @Override
        public Optional<Expr> visit(Condition.Waived waived) {
            return Optional.empty();
        }

        private boolean canSend(Value value) {
            return value.isPortable() && !(style == CAUTIOUS && isRisky(value.expr()));
        }
    }

    private static Expr orElseTrue(Expr test) {
        return new E_Coalesce(new ExprList(List.of(test, NodeValue.TRUE)));
    }

    /** Tests that pass the zeros on which a store built on Jena would misjudge a comparison in the expression. */
    private static Stream<Expr> zeroTests(Expr expr) {
        if (!(expr instanceof ExprFunction call)) {
            return Stream.empty();
        }
        List<Expr> operands = call.getArgs();
        String operator = call instanceof E_OneOfBase ? "=" : String.valueOf(call.getOpName());
        Stream<Expr> own = IntStream.range(0, COMPARING.contains(operator) ? operands.size() : 0)
                .filter(i -> isZero(operands.get(i)))
                .boxed()
                .flatMap(i -> misjudged(operator, operands.get(i).getConstant(), i == 0).stream()
                        .flatMap(zero -> (i == 0 ? operands : operands.subList(0, 1))
                                .stream()
                                        .filter(other -> !other.isConstant())
                                        .map(other -> new E_Equals(other, zero))));
        return Stream.concat(own, operands.stream().flatMap(DeriveSupportFilters::zeroTests))
                .distinct();
    }

    /** The zero of the other sign, unless the operator gives the same whether that is equal or lies to its side. */
    private static Optional<NodeValue> misjudged(String operator, NodeValue zero, boolean zeroIsLeft) {
        boolean negative = 1 / zero.getDouble() < 0;
        Set<String> unaffected = negative == zeroIsLeft ? Set.of(">", "<=") : Set.of("<", ">=");
        return unaffected.contains(operator)
                ? Optional.empty()
                : Optional.of(negative ? NodeValue.nvZERO : NEGATIVE_ZERO);
    }

    private static boolean isZero(Expr expr) {
        return expr.isConstant()
                && expr.getConstant().isNumber()
                && expr.getConstant().getDouble() == 0;
    }

    /** Whether it computes, reads a term's form, or holds a variable's term against a string or another variable. */
    private static boolean isRisky(Expr expr) {
        if (!(expr instanceof ExprFunction call)) {
            return false;
        }
        boolean compares = call.getOpName() != null || call instanceof E_OneOfBase;
        long variables = call.getArgs().stream().filter(Expr::isVariable).count();
        boolean text = call.getArgs().stream()
                .anyMatch(
                        operand -> operand.isConstant() && operand.getConstant().isString());
        return Value.computes(call)
                || call instanceof E_Function
                || call instanceof E_SameTerm
                || call instanceof E_Datatype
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
                    shape.a() == shape.b()
                            ? new E_GreaterThanOrEqual(value, shape.a() == 0 ? NEGATIVE_ZERO : start)
                            : new E_GreaterThan(value, start));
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
