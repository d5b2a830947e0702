package org.furql.internal.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.compiler.Vocabulary;
import org.furql.internal.engine.TermSpelling;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.plan.Membership;
import org.furql.internal.plan.Statement;
import org.furql.internal.score.Trapezoid;

/**
 * A term or a quantifier that a query declares or names, as it can be drawn.
 *
 * @param kind {@code term}, {@code relative} or {@code absolute}
 * @param levels the degree at each breakpoint, or that of each listed value
 * @param breakpoints none for a listed term
 * @param dates whether the breakpoints are seconds since 1970
 * @param values those of a listed term
 * @param origin where its numbers come from, for people; empty where the query's text has them
 */
public record TermShape(
        String name,
        String kind,
        List<Double> levels,
        List<Double> breakpoints,
        boolean dates,
        List<String> values,
        String origin) {
    /** A fitted term is among them once the query has been fitted. */
    public static List<TermShape> of(CompiledQuery query) {
        Prologue own = query.prologue();
        TermSpelling names = new TermSpelling(own.prefixes());
        List<TermShape> shapes = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Prologue text : texts(own)) {
            String origin = text.equals(own) ? "" : "from the file of terms";
            Stream.concat(
                            text.declarations().stream().map(each -> of(each, origin)),
                            text.valueTerms().stream().flatMap(each -> of(each, origin, names)))
                    .filter(shape -> !taken.contains(shape.name))
                    .forEach(shapes::add);
            taken.addAll(namesIn(text));
        }
        query.fitting()
                .terms()
                .forEach(term -> shapes.add(curve(
                        term.name(),
                        term.shape(),
                        term.breakpoints(),
                        term.overDates(),
                        "fitted to " + names.plain(term.predicate()))));
        new Uses(query.plan())
                .statements().stream()
                        .filter(statement -> taken.add(statement.name()))
                        .forEach(statement -> shapes.add(builtIn(statement)));
        return shapes.stream()
                .filter(shape -> shape.isNamedIn(own.source().text()))
                .toList();
    }

    /** The names that a query may use without declaring them, and those that it declares. */
    public static Set<String> names(CompiledQuery query) {
        Set<String> names = new TreeSet<>(Vocabulary.undeclaredWords());
        texts(query.prologue()).forEach(text -> names.addAll(namesIn(text)));
        return names;
    }

    /** The query's own declarations, and then those that it inherits. */
    private static List<Prologue> texts(Prologue own) {
        return Stream.iterate(Optional.of(own), Optional::isPresent, text -> text.flatMap(Prologue::inherited))
                .map(Optional::orElseThrow)
                .toList();
    }

    private static List<String> namesIn(Prologue text) {
        return Stream.concat(
                        text.declarations().stream().map(Declaration::name),
                        text.valueTerms().stream().map(ValueTerm::name))
                .map(Name::text)
                .toList();
    }

    boolean isNamedIn(String text) {
        return Pattern.compile("(?U)(?<![\\w:?$])" + Pattern.quote(name) + "(?![\\w:])")
                .matcher(text)
                .find();
    }

    /** The compiler widens a step a little. */
    boolean hasShape(Trapezoid shape) {
        List<Double> corners = corners(shape);
        return corners.size() == breakpoints.size()
                && IntStream.range(0, corners.size())
                        .allMatch(at -> Math.abs(corners.get(at) - breakpoints.get(at)) <= 1e-8);
    }

    private static List<Double> corners(Trapezoid shape) {
        return Stream.of(shape.a(), shape.b(), shape.c(), shape.d())
                .filter(Double::isFinite)
                .toList();
    }

    private static TermShape of(Declaration declared, String origin) {
        String kind = switch (declared.kind()) {
            case TERM -> "term";
            case RELATIVE_QUANTIFIER -> "relative";
            case ABSOLUTE_QUANTIFIER -> "absolute";
        };
        return new TermShape(
                declared.name().text(),
                kind,
                levels(declared.shape()),
                declared.breakpoints(),
                false,
                List.of(),
                origin);
    }

    private static Stream<TermShape> of(ValueTerm term, String origin, TermSpelling names) {
        if (term instanceof ValueTerm.OverDates dates) {
            List<Double> seconds = dates.breakpoints().stream()
                    .map(point -> Membership.seconds(NodeValue.makeNode(point)))
                    .toList();
            return Stream.of(curve(term.name().text(), dates.shape(), seconds, true, origin));
        }
        return term instanceof ValueTerm.Listed listed
                ? Stream.of(new TermShape(
                        term.name().text(),
                        "term",
                        listed.members().stream().map(ValueTerm.Member::degree).toList(),
                        List.of(),
                        false,
                        listed.members().stream()
                                .map(member -> names.plain(member.value()))
                                .toList(),
                        origin))
                : Stream.empty();
    }

    private static TermShape builtIn(Statement statement) {
        Trapezoid shape = statement.quantifier().shape();
        Declaration.Shape form = !shape.falls()
                ? Declaration.Shape.RISING
                : shape.rises() ? Declaration.Shape.PEAKED : Declaration.Shape.FALLING;
        return new TermShape(statement.name(), "relative", levels(form), corners(shape), false, List.of(), "built in");
    }

    private static TermShape curve(
            String name, Declaration.Shape shape, List<Double> breakpoints, boolean dates, String origin) {
        return new TermShape(name, "term", levels(shape), breakpoints, dates, List.of(), origin);
    }

    private static List<Double> levels(Declaration.Shape shape) {
        return switch (shape) {
            case PEAKED -> List.of(0.0, 1.0, 1.0, 0.0);
            case RISING -> List.of(0.0, 1.0);
            case FALLING -> List.of(1.0, 0.0);
        };
    }
}
