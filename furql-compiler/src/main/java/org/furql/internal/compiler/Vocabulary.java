package org.furql.internal.compiler;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Quantifier;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;

/** A query's declared terms and quantifiers. */
public final class Vocabulary {
    private static final String TERM_EXAMPLE = "Terms are declared like this: DEFINEASC recent AS (2010, 2015)";
    private static final String QUANTIFIER_EXAMPLE =
            "Quantifiers are declared like this: DEFINEQRELATIVEASC most AS (0.3, 0.8)";

    private final Prologue prologue;
    private final SourceText source;
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Quantifier> quantifiers = new HashMap<>();
    private final Map<String, Membership> memberships = new HashMap<>();
    private final Logic logic;

    /** What the prologue inherits counts where it does not declare the name itself. */
    Vocabulary(Prologue prologue) {
        this.prologue = prologue;
        this.source = prologue.source();
        prologue.declarations().forEach(this::declare);
        for (ValueTerm term : prologue.valueTerms()) {
            checkNew(term.name());
            memberships.put(term.name().text(), membership(term));
        }
        Optional<Vocabulary> inherited = prologue.inherited().map(Vocabulary::new);
        logic = prologue.logic()
                .map(this::logic)
                .orElse(inherited.map(Vocabulary::logic).orElse(Logic.GOEDEL));
        inherited.ifPresent(outer -> {
            Set<String> own = Stream.of(terms, quantifiers, memberships)
                    .flatMap(map -> map.keySet().stream())
                    .collect(Collectors.toSet());
            Stream.of(outer.terms, outer.quantifiers, outer.memberships)
                    .forEach(map -> map.keySet().removeAll(own));
            terms.putAll(outer.terms);
            quantifiers.putAll(outer.quantifiers);
            memberships.putAll(outer.memberships);
        });
    }

    /** Gives the prologue back, unless its declarations are at fault. */
    public static Prologue checked(Prologue prologue) {
        prologue.quality().ifPresent(clause -> {
            throw prologue.source()
                    .error(clause.span(), "QTAWARE belongs to one query", "Write it before SELECT or MATCH.");
        });
        return new Vocabulary(prologue).prologue;
    }

    /** Those over numbers. */
    Map<String, Term> terms() {
        return Map.copyOf(terms);
    }

    public Logic logic() {
        return logic;
    }

    private Logic logic(Name name) {
        List<String> known = Stream.of(Logic.values()).map(Enum::name).toList();
        String word = name.text().toUpperCase(Locale.ROOT);
        if (!known.contains(word)) {
            throw source.error(
                    name.span(),
                    "unknown logic '" + name.text() + "'",
                    Spelling.didYouMean(word, known) + "LOGIC takes GOEDEL, PRODUCT or LUKASIEWICZ.");
        }
        return Logic.valueOf(word);
    }

    private Membership membership(ValueTerm term) {
        if (term instanceof ValueTerm.OverDates dates) {
            List<Double> seconds = dates.breakpoints().stream()
                    .map(point -> Membership.seconds(NodeValue.makeNode(point)))
                    .toList();
            Declaration numeric = new Declaration(
                    dates.name(), Declaration.Kind.TERM, dates.shape(), seconds, dates.breakpointsSpan());
            return new Membership.OverDates(
                    shape(numeric, i -> dates.breakpoints().get(i).getLiteralLexicalForm()));
        }
        Map<Node, Double> degrees = new HashMap<>();
        for (ValueTerm.Member member : ((ValueTerm.Listed) term).members()) {
            if (!(member.degree() >= 0 && member.degree() <= 1)) {
                throw source.error(member.span(), "a listed degree lies from 0 to 1", "");
            }
            if (degrees.put(Membership.Listed.keyOf(member.value()), member.degree()) != null) {
                throw source.error(member.span(), "this value is listed twice", "");
            }
        }
        return new Membership.Listed(degrees);
    }

    Term term(Name name, List<Expression.Is.Hedge> hedges) {
        Term term = terms.get(name.text());
        if (term != null) {
            for (Expression.Is.Hedge hedge : hedges) {
                term = hedge == Expression.Is.Hedge.VERY ? term.very() : term.somewhat();
            }
            return term;
        }
        if (memberships.containsKey(name.text())) {
            throw source.error(
                    name.span(), "'" + name.text() + "' is no term over numbers, which is needed here", TERM_EXAMPLE);
        }
        if (quantifiers.containsKey(name.text())) {
            throw source.error(name.span(), "'" + name.text() + "' is a quantifier, not a term", TERM_EXAMPLE);
        }
        throw unknown(
                "term",
                name,
                Stream.concat(terms.keySet().stream(), memberships.keySet().stream())
                        .collect(Collectors.toSet()),
                TERM_EXAMPLE);
    }

    public Quantifier quantifier(Name name) {
        Quantifier quantifier = quantifiers.get(name.text());
        if (quantifier != null) {
            return quantifier;
        }
        if (terms.containsKey(name.text()) || memberships.containsKey(name.text())) {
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

    private void checkNew(Name name) {
        if (Stream.of(terms, quantifiers, memberships).anyMatch(map -> map.containsKey(name.text()))) {
            throw source.error(name.span(), "'" + name.text() + "' is declared twice", "Remove or rename one of them.");
        }
    }

    private void declare(Declaration declaration) {
        checkNew(declaration.name());
        String name = declaration.name().text();
        Trapezoid shape =
                shape(declaration, i -> plain(declaration.breakpoints().get(i)));
        switch (declaration.kind()) {
            case TERM -> terms.put(name, Term.of(shape));
            case RELATIVE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, true));
            case ABSOLUTE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, false));
        }
    }

    private Trapezoid shape(Declaration declaration, IntFunction<String> spelling) {
        check(declaration, spelling);
        List<Double> at = declaration.breakpoints();
        return switch (declaration.shape()) {
            case PEAKED -> new Trapezoid(at.get(0), at.get(1), at.get(2), at.get(3));
            case RISING -> Trapezoid.rising(at.get(0), at.get(1));
            case FALLING -> Trapezoid.falling(at.get(0), at.get(1));
        };
    }

    private void check(Declaration declaration, IntFunction<String> spelling) {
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
                        "are out of order: " + spelling.apply(i - 1) + " comes before " + spelling.apply(i),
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
        Membership membership = memberships.get(name.text());
        if (membership != null) {
            double power = hedges.stream()
                    .mapToDouble(hedge -> hedge == Expression.Is.Hedge.VERY ? 2 : 0.5)
                    .reduce(1, (a, b) -> a * b);
            return new Condition.Belongs(value, membership, power, spelled + name.text());
        }
        return new Condition.Is(value, term(name, hedges), spelled + name.text());
    }
}
