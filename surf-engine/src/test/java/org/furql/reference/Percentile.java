package org.furql.reference;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.Prologue;
import org.furql.internal.parser.syntax.ValueTerm;

/** Percentiles by their definition, and the terms that rest on them. */
final class Percentile {
    /** The words that need no declaration. */
    private static final Set<String> WORDS = Set.of("low", "medium", "high");

    private Percentile() {}

    static double of(List<Double> numbers, double share) {
        List<Double> sorted = numbers.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        double below = sorted.get((int) Math.floor(place));
        return below + (place - Math.floor(place)) * (sorted.get((int) Math.ceil(place)) - below);
    }

    /** A fitted term, or a word that needs no declaration. */
    static Declaration undeclared(Name name, Context context) {
        return context.query().prologue().valueTerms().stream()
                .filter(term -> term.name().text().equals(name.text()))
                .map(ValueTerm.Fitted.class::cast)
                .findFirst()
                .map(term -> term(
                        name,
                        term.shape(),
                        term.breakpoints().stream()
                                .map(point -> point instanceof ValueTerm.Percentile percentile
                                        ? of(values(term.predicate(), context), percentile.rank() / 100)
                                        : Expressions.number(((ValueTerm.Plain) point).value())
                                                .orElseThrow())
                                .toList()))
                .orElseGet(() -> WORDS.contains(name.text()) ? word(name, context) : Formulas.builtIn(name.text()));
    }

    private static Declaration word(Name name, Context context) {
        List<Double> values = values(judgedBy(name, context), context);
        Function<List<Double>, List<Double>> quintiles = all ->
                Stream.of(0.2, 0.4, 0.6, 0.8).map(share -> of(all, share)).toList();
        boolean apart = Set.copyOf(quintiles.apply(values)).size() == 4;
        List<Double> at = quintiles.apply(apart ? values : List.copyOf(Set.copyOf(values)));
        return switch (name.text()) {
            case "low" -> term(name, Declaration.Shape.FALLING, at.subList(0, 2));
            case "high" -> term(name, Declaration.Shape.RISING, at.subList(2, 4));
            default -> term(name, Declaration.Shape.PEAKED, at);
        };
    }

    /** The tests write the condition right after its pattern, and apply a word to one predicate only. */
    private static Node judgedBy(Name word, Context context) {
        Prologue prologue = context.query().prologue();
        Matcher use = Pattern.compile(":(\\w+) (\\?\\w+) [. ]*FILTER ?\\(\\2 IS " + word.text())
                .matcher(prologue.source().text());
        if (!use.find()) {
            throw new IllegalArgumentException("the reference cannot tell what '" + word.text() + "' judges");
        }
        return NodeFactory.createURI(prologue.prefixes().get("") + use.group(1));
    }

    private static Declaration term(Name name, Declaration.Shape shape, List<Double> breakpoints) {
        return new Declaration(name, Declaration.Kind.TERM, shape, breakpoints, name.span());
    }

    private static List<Double> values(Node predicate, Context context) {
        List<Node> objects = context.dataset().unnamed().degrees().keySet().stream()
                .filter(triple -> triple.getPredicate().equals(predicate))
                .map(Triple::getObject)
                .toList();
        List<Double> values = objects.stream()
                .flatMap(object -> Expressions.number(object).stream())
                .toList();
        if (Set.copyOf(values).size() < 2
                || objects.stream().map(NodeValue::makeNode).noneMatch(value -> value.isNumber() || value.isGYear())) {
            throw new NoVerdict("too few numbers to fit a term to");
        }
        return values;
    }
}
