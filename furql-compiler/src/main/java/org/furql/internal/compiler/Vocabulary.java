package org.furql.internal.compiler;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Quantifier;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;

/** A query's declared terms and quantifiers. */
public final class Vocabulary {
    private static final String TERM_EXAMPLE = "Terms are declared like this: DEFINEASC recent AS (2010, 2015)";
    private static final String QUANTIFIER_EXAMPLE =
            "Quantifiers are declared like this: DEFINEQRELATIVEASC most AS (0.3, 0.8)";

    private final SourceText source;
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Quantifier> quantifiers = new HashMap<>();

    Vocabulary(SourceText source, List<Declaration> declarations) {
        this.source = source;
        declarations.forEach(this::declare);
    }

    Term term(Name name, List<Expression.Is.Hedge> hedges) {
        Term term = terms.get(name.text());
        if (term != null) {
            for (Expression.Is.Hedge hedge : hedges) {
                term = hedge == Expression.Is.Hedge.VERY ? term.very() : term.somewhat();
            }
            return term;
        }
        if (quantifiers.containsKey(name.text())) {
            throw source.error(name.span(), "'" + name.text() + "' is a quantifier, not a term", TERM_EXAMPLE);
        }
        throw unknown("term", name, terms.keySet(), TERM_EXAMPLE);
    }

    public Quantifier quantifier(Name name) {
        Quantifier quantifier = quantifiers.get(name.text());
        if (quantifier != null) {
            return quantifier;
        }
        if (terms.containsKey(name.text())) {
            throw source.error(name.span(), "'" + name.text() + "' is a term, not a quantifier", QUANTIFIER_EXAMPLE);
        }
        throw unknown("quantifier", name, quantifiers.keySet(), QUANTIFIER_EXAMPLE);
    }

    private QueryError unknown(String kind, Name name, Set<String> known, String example) {
        return source.error(
                name.span(),
                "unknown " + kind + " '" + name.text() + "'",
                Spelling.didYouMean(name.text(), known) + example);
    }

    private void declare(Declaration declaration) {
        String name = declaration.name().text();
        if (terms.containsKey(name) || quantifiers.containsKey(name)) {
            throw source.error(
                    declaration.name().span(), "'" + name + "' is declared twice", "Remove or rename one of them.");
        }
        Trapezoid shape = shape(declaration);
        switch (declaration.kind()) {
            case TERM -> terms.put(name, Term.of(shape));
            case RELATIVE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, true));
            case ABSOLUTE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, false));
        }
    }

    private Trapezoid shape(Declaration declaration) {
        check(declaration);
        List<Double> at = declaration.breakpoints();
        return switch (declaration.shape()) {
            case PEAKED -> new Trapezoid(at.get(0), at.get(1), at.get(2), at.get(3));
            case RISING -> Trapezoid.rising(at.get(0), at.get(1));
            case FALLING -> Trapezoid.falling(at.get(0), at.get(1));
        };
    }

    private void check(Declaration declaration) {
        List<Double> at = declaration.breakpoints();
        int wanted = declaration.shape() == Declaration.Shape.PEAKED ? 4 : 2;
        if (at.size() != wanted) {
            throw badBreakpoints(
                    declaration,
                    "must be " + wanted + " numbers, not " + at.size(),
                    "A keyword that ends in ASC or DESC takes (a, b), and any other takes (a, b, c, d).");
        }
        for (int i = 1; i < at.size(); i++) {
            if (at.get(i - 1) > at.get(i)) {
                throw badBreakpoints(
                        declaration,
                        "are out of order: " + plain(at.get(i - 1)) + " comes before " + plain(at.get(i)),
                        "Write the smallest first. A keyword that ends in DESC makes the degree fall.");
            }
        }
        if (!Double.isFinite(at.get(wanted - 1) - at.get(0))) {
            throw badBreakpoints(
                    declaration, "are too large", "For an open end, use a keyword that ends in ASC or DESC.");
        }
        boolean overOne = at.get(0) > 1;
        if (overOne && declaration.kind() == Declaration.Kind.RELATIVE_QUANTIFIER) {
            throw badBreakpoints(
                    declaration,
                    "lie above 1, where no proportion does",
                    "Write 80% as 0.8. A quantifier over a count is declared with DEFINEQABSOLUTE.");
        }
    }

    private QueryError badBreakpoints(Declaration declaration, String problem, String mend) {
        return source.error(
                declaration.breakpointsSpan(),
                "the breakpoints of '" + declaration.name().text() + "' " + problem,
                mend);
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }

    /** The condition {@code value IS hedges term}. */
    public Condition is(Value value, List<Expression.Is.Hedge> hedges, Name name) {
        String spelled = hedges.stream().map(hedge -> hedge + " ").collect(Collectors.joining());
        return new Condition.Is(value, term(name, hedges), spelled + name.text());
    }
}
