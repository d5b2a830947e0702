package org.furql.internal.summary.feature;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.Membership;
import org.furql.internal.score.Percentiles;
import org.furql.internal.score.Trapezoid;
import org.furql.internal.store.index.TermKind;

/** The terms and the quantifiers of a user's file, and the predicates that each term suits. */
public final class UsersWords {
    /**
     * A term without OF suits a predicate whose values reach at least this near to each of its breakpoints, as a share
     * of their range.
     */
    private static final double NEAR = 0.25;

    /** And whose range is at most so many times the term's width. */
    private static final double WIDEST = 50;

    private final List<Declaration> declarations = new ArrayList<>();
    private final List<ValueTerm> valueTerms = new ArrayList<>();

    /** Of two declarations with one name, that of the nearer file counts. */
    public UsersWords(Optional<Prologue> terms) {
        Set<String> names = new HashSet<>();
        for (Optional<Prologue> file = terms;
                file.isPresent();
                file = file.get().inherited()) {
            file.get().declarations().stream()
                    .filter(each -> names.add(each.name().text()))
                    .forEach(declarations::add);
            file.get().valueTerms().stream()
                    .filter(each -> names.add(each.name().text()))
                    .forEach(valueTerms::add);
        }
    }

    /** The user's shape for a relative quantifier. */
    public Optional<Trapezoid> quantifier(String name) {
        return declarations.stream()
                .filter(each -> each.kind() == Declaration.Kind.RELATIVE_QUANTIFIER
                        && each.name().text().equals(name))
                .findFirst()
                .map(each -> shape(each.shape(), each.breakpoints()));
    }

    /** Those that are fitted to the predicate; or else those whose breakpoints lie among its values. */
    List<Word> over(Node predicate, Numbers numbers) {
        List<Word> fitted = new ArrayList<>();
        List<Word> plain = new ArrayList<>();
        boolean dates = numbers.scale() == Word.Scale.SECONDS;
        for (ValueTerm term : valueTerms) {
            if (term instanceof ValueTerm.Fitted own && own.predicate().equals(predicate)) {
                List<Double> at = own.breakpoints().stream()
                        .map(point -> point instanceof ValueTerm.Percentile percentile
                                ? numbers.at(numbers.percentiles(), percentile.rank())
                                : number(((ValueTerm.Plain) point).value(), dates))
                        .toList();
                if (IntStream.range(1, at.size()).allMatch(i -> at.get(i - 1) <= at.get(i))) {
                    fitted.add(word(term.name(), own.shape(), at, numbers));
                }
            } else if (term instanceof ValueTerm.OverDates own && dates) {
                plain.add(word(
                        term.name(),
                        own.shape(),
                        own.breakpoints().stream()
                                .map(point -> number(point, true))
                                .toList(),
                        numbers));
            }
        }
        declarations.stream()
                .filter(each -> each.kind() == Declaration.Kind.TERM)
                .map(each -> word(
                        each.name(),
                        each.shape(),
                        dates
                                ? each.breakpoints().stream()
                                        .map(UsersWords::secondsOfYear)
                                        .toList()
                                : each.breakpoints(),
                        numbers))
                .forEach(plain::add);
        return fitted.isEmpty()
                ? plain.stream()
                        .filter(word -> suits(word.shape().orElseThrow(), numbers.percentiles()))
                        .toList()
                : fitted;
    }

    /** Those that list a value which passes the test. */
    List<Word> listing(Predicate<Node> isValue) {
        return valueTerms.stream()
                .flatMap(term -> term instanceof ValueTerm.Listed listed ? Stream.of(listed) : Stream.empty())
                .filter(term -> term.members().stream()
                        .anyMatch(member -> isValue.test(Membership.Listed.keyOf(member.value()))))
                .map(term -> {
                    Map<Node, Double> degrees = new LinkedHashMap<>();
                    term.members()
                            .forEach(member -> degrees.put(Membership.Listed.keyOf(member.value()), member.degree()));
                    return new Word(term.name().text(), true, Word.Scale.LISTED, Optional.empty(), degrees);
                })
                .toList();
    }

    private static boolean suits(Trapezoid shape, Percentiles values) {
        double least = values.at(2);
        double range = values.at(98) - least;
        DoubleSummaryStatistics corners = DoubleStream.of(shape.a(), shape.b(), shape.c(), shape.d())
                .filter(Double::isFinite)
                .summaryStatistics();
        double width = corners.getMax() - corners.getMin();
        return corners.getMin() >= least - NEAR * range
                && corners.getMax() <= least + (1 + NEAR) * range
                && (width == 0 || range <= WIDEST * width);
    }

    /** The middle of the year, so that a date is judged much as its year would be. */
    private static double secondsOfYear(double year) {
        return Math.rint((year + 0.5 - 1970) * 365.2425) * 86_400;
    }

    private static double number(Node literal, boolean dates) {
        NodeValue value = NodeValue.makeNode(literal);
        return !dates
                ? TermKind.measure(value)
                : value.isNumber() ? secondsOfYear(value.getDouble()) : Membership.seconds(value);
    }

    private static Word word(Name name, Declaration.Shape shape, List<Double> breakpoints, Numbers numbers) {
        return new Word(name.text(), true, numbers.scale(), Optional.of(shape(shape, breakpoints)), Map.of());
    }

    private static Trapezoid shape(Declaration.Shape shape, List<Double> at) {
        return switch (shape) {
            case RISING -> Trapezoid.rising(at.get(0), at.get(1));
            case FALLING -> Trapezoid.falling(at.get(0), at.get(1));
            case PEAKED -> new Trapezoid(at.get(0), at.get(1), at.get(2), at.get(3));
        };
    }
}
