package org.furql.internal.evaluate;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.furql.internal.plan.Value;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Terms;
import org.furql.internal.store.index.TermKind;

/** Crisp conditions as 1, 0, or NaN for an error. Two short cuts spare most rows the trip through ARQ. */
final class CrispTests {
    private static final int REMEMBERED = 1 << 10;

    private CrispTests() {}

    static DoubleUnaryOperator of(Value test, Values.Computation computation, Frame frame, Terms terms) {
        DoubleUnaryOperator byArq = rowDegree -> Arq.truth(computation.compute(rowDegree));
        if (!test.holes().isEmpty() || !test.isStable()) {
            return byArq;
        }
        Set<Var> variables = test.expr().getVarsMentioned();
        DoubleUnaryOperator general = variables.size() == 1
                ? remembering(byArq, frame, variables.iterator().next())
                : byArq;
        if (test.expr() instanceof ExprFunction2 call && isTerm(call.getArg1()) && isTerm(call.getArg2())) {
            return Comparison.of(call)
                    .map(each -> each.onIds(call, frame, terms, general))
                    .orElse(general);
        }
        return general;
    }

    private static boolean isTerm(Expr expr) {
        return expr.isVariable() || expr.isConstant();
    }

    /** A test of one variable has one outcome for each term, and the latest are kept. */
    private static DoubleUnaryOperator remembering(DoubleUnaryOperator test, Frame frame, Var variable) {
        int[] slots = frame.slots();
        int slot = frame.slot(variable);
        int[] ids = new int[REMEMBERED];
        Arrays.fill(ids, Integer.MIN_VALUE);
        float[] outcomes = new float[REMEMBERED];
        return rowDegree -> {
            int place = slots[slot] & (REMEMBERED - 1);
            if (ids[place] != slots[slot]) {
                outcomes[place] = (float) test.applyAsDouble(rowDegree);
                ids[place] = slots[slot];
            }
            return outcomes[place];
        };
    }

    /** A comparison, by its outcome where the left side is less than the right, the same, and greater. */
    private record Comparison(double ifLess, double ifSame, double ifGreater) {
        static Optional<Comparison> of(ExprFunction2 call) {
            return Optional.ofNullable(
                    switch (String.valueOf(call.getOpName())) {
                        case "=" -> new Comparison(0, 1, 0);
                        case "!=" -> new Comparison(1, 0, 1);
                        case "<" -> new Comparison(1, 0, 0);
                        case "<=" -> new Comparison(1, 1, 0);
                        case ">" -> new Comparison(0, 0, 1);
                        case ">=" -> new Comparison(0, 1, 1);
                        default -> null;
                    });
        }

        /** Decides by ids and doubles where those suffice, and else falls back on the general test. */
        DoubleUnaryOperator onIds(ExprFunction2 call, Frame frame, Terms terms, DoubleUnaryOperator general) {
            Operand left = new Operand(call.getArg1(), frame, terms);
            Operand right = new Operand(call.getArg2(), frame, terms);
            boolean equality = ifLess == ifGreater;
            return rowDegree -> {
                TermKind kind = left.kind();
                if (kind == TermKind.OTHER || kind != right.kind()) {
                    return general.applyAsDouble(rowDegree);
                }
                if (kind == TermKind.NUMBER && left.number() != right.number()) {
                    return left.number() < right.number() ? ifLess : ifGreater;
                }
                if (kind == TermKind.RESOURCE && equality) {
                    return left.id() == right.id() ? ifSame : ifLess;
                }
                return general.applyAsDouble(rowDegree);
            };
        }
    }

    /** A variable or a constant, which remembers what it has decoded for as long as its term stays. */
    private static final class Operand {
        private final Frame frame;
        private final Terms terms;
        private final int reference;
        private int id = Frame.UNBOUND;
        private TermKind kind = TermKind.OTHER;
        private double number;

        Operand(Expr expr, Frame frame, Terms terms) {
            this.frame = frame;
            this.terms = terms;
            this.reference = frame.reference(
                    expr.isVariable() ? expr.asVar() : expr.getConstant().asNode());
        }

        /** To be asked first for each row. */
        TermKind kind() {
            int current = frame.read(reference);
            if (current != id) {
                id = current;
                kind = id == Frame.UNBOUND ? TermKind.OTHER : terms.kind(id);
                number = kind == TermKind.NUMBER ? terms.measure(id) : Double.NaN;
            }
            return kind;
        }

        int id() {
            return id;
        }

        double number() {
            return number;
        }
    }
}
