package org.furql.internal.compiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.DefinedRelation;
import org.furql.internal.plan.Distribution;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.FittedTerm;
import org.furql.internal.plan.Fitting;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.score.Percentiles;

/**
 * Gives percentiles their numbers, for declared terms and for low, medium and high. Without data it makes numbers up.
 */
public final class TermFitter {
    /** The terms that need no declaration, as positions among the four {@link #QUINTILES}. */
    private static final Map<String, List<Integer>> WORDS =
            Map.of("low", List.of(0, 1), "medium", List.of(0, 1, 2, 3), "high", List.of(2, 3));

    private static final List<Double> QUINTILES = List.of(20.0, 40.0, 60.0, 80.0);
    private static final Var HOLDER = Var.alloc("holder");
    private static final Var VALUE = Var.alloc("value");
    private static final Var COUNT = Var.alloc("count");

    private final Optional<Distribution.Source> data;
    private final Prologue prologue;
    private final Set<FittedTerm> fitted = new LinkedHashSet<>();
    private boolean madeUp;

    /** A predicate, with the relation that it stands for if it is a defined one. */
    public record Values(Node predicate, Optional<DefinedRelation> relation) {
        private Plan.Select counts() {
            Plan triples = relation.<Plan>map(defined -> new DefinedEdge(HOLDER, defined, VALUE, Role.GRADED))
                    .orElseGet(() -> new Plan.Match(List.of(Edge.of(HOLDER, predicate, VALUE)), List.of()));
            Aggregation count = new Aggregation.Count(COUNT, Optional.empty(), Optional.empty());
            return new Plan.Select(
                    new Plan.Grouping(triples, List.of(VALUE), List.of(count), List.of(), List.of()),
                    List.of(VALUE, COUNT),
                    Modifiers.NONE);
        }
    }

    TermFitter(Prologue prologue, Optional<Distribution.Source> data) {
        this.prologue = prologue;
        this.data = data;
    }

    static Set<String> words() {
        return WORDS.keySet();
    }

    /** To be asked last. The function compiles the query again. */
    public Fitting fitting(Function<Distribution.Source, CompiledQuery> again) {
        return new Fitting(madeUp ? Optional.of(again) : Optional.empty(), List.copyOf(fitted));
    }

    boolean hasValues(Values values) {
        return data.map(source -> !source.of(values.counts()).isEmpty()).orElse(true);
    }

    /** A plain number among its breakpoints makes it a term over years where the values are dates. */
    FittedTerm fit(ValueTerm.Fitted term, Values values) {
        List<NodeValue> plain = term.breakpoints().stream()
                .filter(ValueTerm.Plain.class::isInstance)
                .map(point -> NodeValue.makeNode(((ValueTerm.Plain) point).value()))
                .toList();
        boolean numbers = plain.stream().allMatch(NodeValue::isNumber);
        if (!numbers && plain.stream().anyMatch(value -> Double.isNaN(Membership.seconds(value)))) {
            throw prologue.source()
                    .error(
                            term.breakpointsSpan(),
                            "beside percentiles, the breakpoints must be all numbers or all dates",
                            "Write a date like this: \"2024-12-31\"^^xsd:date");
        } else if (data.isEmpty()) {
            return madeUp(term.name(), values, term.shape(), term.breakpoints().size());
        }
        Distribution found = distribution(term.name(), values);
        if (!numbers && found.seconds().isEmpty()) {
            throw prologue.source()
                    .error(
                            term.breakpointsSpan(),
                            "not every value of " + spelled(values) + " is a date",
                            "Write the year as a number.");
        }
        boolean overDates = found.seconds().isPresent() && (plain.isEmpty() || !numbers);
        Percentiles percentiles = overDates ? found.seconds().get() : found.numbers();
        Iterator<NodeValue> written = plain.iterator();
        List<Double> breakpoints = new ArrayList<>();
        for (ValueTerm.Breakpoint point : term.breakpoints()) {
            breakpoints.add(
                    point instanceof ValueTerm.Percentile percentile
                            ? percentiles.at(percentile.rank())
                            : overDates
                                    ? Membership.seconds(written.next())
                                    : written.next().getDouble());
        }
        return noted(new FittedTerm(
                term.name().text(), values.predicate(), term.shape(), List.copyOf(breakpoints), overDates));
    }

    /**
     * Fits low, medium or high to the first of the predicates that has values. None means that the operand is unfit.
     */
    FittedTerm fit(Name word, List<Values> candidates) {
        List<Integer> positions = requireNonNull(WORDS.get(word.text()));
        if (candidates.isEmpty()) {
            throw prologue.source()
                    .error(
                            word.span(),
                            "'" + word.text()
                                    + "' needs a declaration here, since what it judges is not the object of"
                                    + " one predicate",
                            declarationOf(word));
        } else if (data.isEmpty()) {
            return madeUp(word, candidates.get(0), shapeOf(word), positions.size());
        }
        Values values = candidates.stream()
                .filter(each -> candidates.size() == 1 || hasValues(each))
                .findFirst()
                .orElse(candidates.get(0));
        Distribution found = distribution(word, values);
        Percentiles all = found.seconds().orElse(found.numbers());
        if (all.distinctValues() == 1) {
            throw prologue.source()
                    .error(
                            word.span(),
                            spelled(values) + " has a single value, so '" + word.text() + "' cannot be fitted to it",
                            declarationOf(word));
        }
        Percentiles spread =
                QUINTILES.stream().map(all::at).distinct().count() < QUINTILES.size() ? all.ofDistinctValues() : all;
        return noted(new FittedTerm(
                word.text(),
                values.predicate(),
                shapeOf(word),
                positions.stream().map(QUINTILES::get).map(spread::at).toList(),
                found.seconds().isPresent()));
    }

    private static Declaration.Shape shapeOf(Name word) {
        return switch (word.text()) {
            case "low" -> Declaration.Shape.FALLING;
            case "high" -> Declaration.Shape.RISING;
            default -> Declaration.Shape.PEAKED;
        };
    }

    /** An example of how to declare one of the words. */
    private static String declarationOf(Name word) {
        List<Double> example = requireNonNull(WORDS.get(word.text())).stream()
                .map(QUINTILES::get)
                .toList();
        return "Declare it with numbers of your own: "
                + new FittedTerm(word.text(), Node.ANY, shapeOf(word), example, false).declaration();
    }

    private Distribution distribution(Name term, Values values) {
        Distribution found = data.orElseThrow().of(values.counts());
        if (found.isEmpty()) {
            throw prologue.source()
                    .error(
                            term.span(),
                            "the default graph has no number or date for " + spelled(values) + ", so '" + term.text()
                                    + "' cannot be fitted to it",
                            "The command 'info' lists the predicates with their values.");
        }
        return found;
    }

    private FittedTerm madeUp(Name term, Values values, Declaration.Shape shape, int breakpoints) {
        madeUp = true;
        return new FittedTerm(
                term.text(),
                values.predicate(),
                shape,
                IntStream.range(0, breakpoints).asDoubleStream().boxed().toList(),
                false);
    }

    private FittedTerm noted(FittedTerm term) {
        fitted.add(term);
        return term;
    }

    private String spelled(Values values) {
        return NodeFmtLib.str(values.predicate(), PrefixMapFactory.create(prologue.prefixes()));
    }
}
