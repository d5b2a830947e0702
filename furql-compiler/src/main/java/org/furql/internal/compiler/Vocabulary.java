package org.furql.internal.compiler;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.QueryError;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.FittedTerm;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Logic;
import org.furql.internal.score.Quantifier;
import org.furql.internal.score.Term;
import org.furql.internal.score.Trapezoid;

/**
 * A query's terms and quantifiers: its own, then those of its files of terms, and then the words that need no
 * declaration.
 */
public final class Vocabulary {
    private static final String TERM_EXAMPLE = "Terms are declared like this: DEFINEASC recent AS (2010, 2015)";
    private static final String QUANTIFIER_EXAMPLE =
            "Quantifiers are declared like this: DEFINEQRELATIVEASC most AS (0.3, 0.8)";
    private static final Map<String, Trapezoid> PROPORTIONS = Map.of(
            "most",
            Trapezoid.rising(0.3, 0.8),
            "almostAll",
            Trapezoid.rising(0.8, 0.95),
            "few",
            Trapezoid.falling(0.1, 0.4),
            "aboutHalf",
            new Trapezoid(0.3, 0.45, 0.55, 0.7),
            "share",
            Trapezoid.rising(0, 1));

    private final Prologue prologue;
    private final SourceText source;
    private final TermFitter fitter;
    private final Function<ValueTerm.Fitted, TermFitter.Values> valuesOf;
    private final Optional<Vocabulary> inherited;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Term> terms = new HashMap<>();
    private final Map<String, Quantifier> quantifiers = new HashMap<>();
    private final Map<String, Membership> memberships = new HashMap<>();
    /** A file of terms may serve many graphs, so these are fitted when they are first used. */
    private final Map<String, ValueTerm.Fitted> unfitted = new LinkedHashMap<>();

    private final Logic logic;

    /** The function finds what the predicate after a term's OF stands for. */
    Vocabulary(Prologue prologue, TermFitter fitter, Function<ValueTerm.Fitted, TermFitter.Values> valuesOf) {
        this.prologue = prologue;
        this.source = prologue.source();
        this.fitter = fitter;
        this.valuesOf = valuesOf;
        prologue.declarations().forEach(this::declare);
        prologue.valueTerms().forEach(this::declare);
        inherited = prologue.inherited().map(outer -> new Vocabulary(outer, fitter, valuesOf));
        logic = prologue.logic()
                .map(this::logic)
                .orElse(inherited.map(Vocabulary::logic).orElse(Logic.GOEDEL));
    }

    /** The shape of a quantifier that needs no declaration. */
    public static Trapezoid proportion(String name) {
        return requireNonNull(PROPORTIONS.get(name), name);
    }

    /** The terms and the quantifiers that need no declaration. */
    public static Set<String> undeclaredWords() {
        return Stream.concat(TermFitter.words().stream(), PROPORTIONS.keySet().stream())
                .collect(Collectors.toSet());
    }

    /** The names that a definition has, which are those of its own text. */
    Vocabulary of(Prologue declaring) {
        return declaring.equals(prologue) ? this : inherited.orElseThrow().of(declaring);
    }

    /** Fits those that the text itself declares. */
    void fitAll() {
        List.copyOf(unfitted.keySet()).forEach(this::fit);
    }

    /** Those over numbers. */
    Map<String, Term> terms() {
        List.copyOf(unfitted.values()).stream()
                .filter(term -> fitter.hasValues(valuesOf.apply(term)))
                .forEach(term -> fit(term.name().text()));
        Map<String, Term> all = new HashMap<>(inherited.map(Vocabulary::terms).orElse(Map.of()));
        all.keySet().removeAll(names);
        all.putAll(terms);
        return Map.copyOf(all);
    }

    Logic logic() {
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

    private void declare(Declaration declaration) {
        String name = newName(declaration.name());
        Trapezoid shape = new Breakpoints(source, declaration).shape();
        switch (declaration.kind()) {
            case TERM -> terms.put(name, Term.of(shape));
            case RELATIVE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, true));
            case ABSOLUTE_QUANTIFIER -> quantifiers.put(name, new Quantifier(shape, false));
        }
    }

    private void declare(ValueTerm term) {
        String name = newName(term.name());
        if (term instanceof ValueTerm.Fitted fitted) {
            unfitted.put(name, fitted);
        } else if (term instanceof ValueTerm.OverDates dates) {
            List<Double> seconds = dates.breakpoints().stream()
                    .map(point -> Membership.seconds(NodeValue.makeNode(point)))
                    .toList();
            Declaration numeric = new Declaration(
                    dates.name(), Declaration.Kind.TERM, dates.shape(), seconds, dates.breakpointsSpan());
            memberships.put(
                    name,
                    new Membership.OverDates(new Breakpoints(source, numeric)
                            .shape(i -> dates.breakpoints().get(i).getLiteralLexicalForm())));
        } else {
            memberships.put(name, listed((ValueTerm.Listed) term));
        }
    }

    private String newName(Name name) {
        if (!names.add(name.text())) {
            throw source.error(name.span(), "'" + name.text() + "' is declared twice", "Remove or rename one of them.");
        }
        return name.text();
    }

    private Membership listed(ValueTerm.Listed term) {
        Map<Node, Double> degrees = new HashMap<>();
        for (ValueTerm.Member member : term.members()) {
            if (!(member.degree() >= 0 && member.degree() <= 1)) {
                throw source.error(member.span(), "a listed degree lies from 0 to 1", "");
            }
            if (degrees.put(Membership.Listed.keyOf(member.value()), member.degree()) != null) {
                throw source.error(member.span(), "this value is listed twice", "");
            }
        }
        return new Membership.Listed(degrees);
    }

    private void fit(String name) {
        ValueTerm.Fitted term = unfitted.get(name);
        if (term != null) {
            FittedTerm fitted = fitter.fit(term, valuesOf.apply(term));
            Trapezoid shape = shape(fitted, term.name(), term.breakpointsSpan());
            unfitted.remove(name);
            if (fitted.overDates()) {
                memberships.put(name, new Membership.OverDates(shape));
            } else {
                terms.put(name, Term.of(shape));
            }
        }
    }

    private Trapezoid shape(FittedTerm term, Name name, Span span) {
        return new Breakpoints(
                        source, new Declaration(name, Declaration.Kind.TERM, term.shape(), term.breakpoints(), span))
                .shape(i -> term.spelled(term.breakpoints().get(i)));
    }

    /** The nearest vocabulary that declares the name. */
    private Optional<Vocabulary> declaring(Name name) {
        fit(name.text());
        return names.contains(name.text()) ? Optional.of(this) : inherited.flatMap(outer -> outer.declaring(name));
    }

    /** A term over numbers, for a path. */
    Term term(Name name, List<Expression.Is.Hedge> hedges) {
        Condition test = is(Value.of(NodeValue.nvZERO), hedges, name, List::of);
        if (!(test instanceof Condition.Is is)) {
            throw source.error(
                    name.span(), "'" + name.text() + "' is no term over numbers, which is needed here", TERM_EXAMPLE);
        }
        return is.term();
    }

    public Quantifier quantifier(Name name) {
        Optional<Vocabulary> declaring = declaring(name);
        if (declaring.isPresent() || TermFitter.words().contains(name.text())) {
            return declaring
                    .map(found -> found.quantifiers.get(name.text()))
                    .orElseThrow(() -> source.error(
                            name.span(), "'" + name.text() + "' is a term, not a quantifier", QUANTIFIER_EXAMPLE));
        }
        return Optional.ofNullable(PROPORTIONS.get(name.text()))
                .map(shape -> new Quantifier(shape, true))
                .orElseThrow(() -> unknown(name, true));
    }

    /**
     * The condition {@code value IS hedges term}.
     *
     * @param predicates gives the predicate whose object the value is, or those that it may be held under, or none
     */
    public Condition is(
            Value value, List<Expression.Is.Hedge> hedges, Name name, Supplier<List<TermFitter.Values>> predicates) {
        String spelled = hedges.stream().map(hedge -> hedge + " ").collect(Collectors.joining()) + name.text();
        double power = hedges.stream()
                .mapToDouble(hedge -> hedge == Expression.Is.Hedge.VERY ? 2 : 0.5)
                .reduce(1, (a, b) -> a * b);
        Optional<Vocabulary> declaring = declaring(name);
        if (declaring.isEmpty() && TermFitter.words().contains(name.text())) {
            FittedTerm fitted = fitter.fit(name, predicates.get());
            Trapezoid shape = shape(fitted, name, name.span());
            return fitted.overDates()
                    ? new Condition.Belongs(value, new Membership.OverDates(shape), power, spelled)
                    : new Condition.Is(value, new Term(shape, power), spelled);
        } else if (declaring.isEmpty() && !PROPORTIONS.containsKey(name.text())) {
            throw unknown(name, false);
        }
        return declaring
                .map(found -> found.terms.get(name.text()))
                .<Condition>map(term -> new Condition.Is(value, new Term(term.shape(), power), spelled))
                .or(() -> declaring
                        .map(found -> found.memberships.get(name.text()))
                        .map(membership -> new Condition.Belongs(value, membership, power, spelled)))
                .orElseThrow(() ->
                        source.error(name.span(), "'" + name.text() + "' is a quantifier, not a term", TERM_EXAMPLE));
    }

    private QueryError unknown(Name name, boolean quantifier) {
        return source.error(
                name.span(),
                "unknown " + (quantifier ? "quantifier" : "term") + " '" + name.text() + "'",
                Spelling.didYouMean(name.text(), known(quantifier).toList())
                        + (quantifier ? QUANTIFIER_EXAMPLE : TERM_EXAMPLE));
    }

    private Stream<String> known(boolean ofQuantifiers) {
        return Stream.concat(
                names.stream().filter(name -> quantifiers.containsKey(name) == ofQuantifiers),
                inherited
                        .map(outer -> outer.known(ofQuantifiers))
                        .orElseGet(() -> (ofQuantifiers ? PROPORTIONS.keySet() : TermFitter.words()).stream()));
    }
}
