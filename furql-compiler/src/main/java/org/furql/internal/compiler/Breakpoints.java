package org.furql.internal.compiler;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.score.Trapezoid;

/** Checks a declaration's breakpoints, and makes its shape of them. */
final class Breakpoints {
    private final SourceText source;
    private final Declaration declaration;

    Breakpoints(SourceText source, Declaration declaration) {
        this.source = source;
        this.declaration = declaration;
    }

    Trapezoid shape() {
        return shape(i -> plain(declaration.breakpoints().get(i)));
    }

    /** The function spells a breakpoint for an error, by its position. */
    Trapezoid shape(IntFunction<String> spelling) {
        check(spelling);
        List<Double> at = declaration.breakpoints();
        return switch (declaration.shape()) {
            case PEAKED -> new Trapezoid(at.get(0), at.get(1), at.get(2), at.get(3));
            case RISING -> Trapezoid.rising(at.get(0), at.get(1));
            case FALLING -> Trapezoid.falling(at.get(0), at.get(1));
        };
    }

    private void check(IntFunction<String> spelling) {
        List<Double> at = declaration.breakpoints();
        int wanted = declaration.shape() == Declaration.Shape.PEAKED ? 4 : 2;
        if (at.size() != wanted) {
            throw badBreakpoints(
                    "must be " + wanted + " numbers, not " + at.size(),
                    "A keyword that ends in ASC or DESC takes (a, b), and any other takes (a, b, c, d).");
        }
        for (int i = 1; i < at.size(); i++) {
            if (at.get(i - 1) > at.get(i)) {
                throw badBreakpoints(
                        "are out of order: " + spelling.apply(i - 1) + " comes before " + spelling.apply(i),
                        "Write the smallest first. A keyword that ends in DESC makes the degree fall.");
            }
        }
        if (!Double.isFinite(at.get(wanted - 1) - at.get(0))) {
            throw badBreakpoints("are too large", "For an open end, use a keyword that ends in ASC or DESC.");
        }
        boolean overOne = at.get(0) > 1;
        if (overOne && declaration.kind() == Declaration.Kind.RELATIVE_QUANTIFIER) {
            throw badBreakpoints(
                    "lie above 1, where no proportion does",
                    "Write 80% as 0.8. A quantifier over a count is declared with DEFINEQABSOLUTE.");
        }
    }

    private QueryError badBreakpoints(String problem, String suggestion) {
        return source.error(
                declaration.breakpointsSpan(),
                "the breakpoints of '" + declaration.name().text() + "' " + problem,
                suggestion);
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }
}
