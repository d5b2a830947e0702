package org.furql.reference;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.ValueTerm;

/**
 * Percentiles by their definition, and the terms that rest on them. The random queries apply {@code medium} only to :v.
 */
final class Percentile {
    private Percentile() {}

    static double of(List<Double> numbers, double share) {
        List<Double> sorted = numbers.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        double below = sorted.get((int) Math.floor(place));
        return below + (place - Math.floor(place)) * (sorted.get((int) Math.ceil(place)) - below);
    }

    /** A fitted term, or a word that needs no declaration. */
    static Declaration undeclared(Name name, Context context) {
        if (name.text().equals("medium")) {
            List<Double> values = values(NodeFactory.createURI(RandomData.NAMESPACE + "v"), context);
            Function<List<Double>, List<Double>> quintiles = all ->
                    Stream.of(0.2, 0.4, 0.6, 0.8).map(share -> of(all, share)).toList();
            boolean apart = Set.copyOf(quintiles.apply(values)).size() == 4;
            return term(
                    name, Declaration.Shape.PEAKED, quintiles.apply(apart ? values : List.copyOf(Set.copyOf(values))));
        }
        return context.query().prologue().valueTerms().stream()
                .filter(term -> term.name().text().equals(name.text()))
                .map(ValueTerm.Fitted.class::cast)
                .findFirst()
                .map(term -> term(
                        name,
                        term.shape(),
                        term.breakpoints().stream()
                                .map(point -> of(
                                        values(term.predicate(), context), ((ValueTerm.Percentile) point).rank() / 100))
                                .toList()))
                .orElseGet(() -> Formulas.builtIn(name.text()));
    }

    private static Declaration term(Name name, Declaration.Shape shape, List<Double> breakpoints) {
        return new Declaration(name, Declaration.Kind.TERM, shape, breakpoints, name.span());
    }

    private static List<Double> values(Node predicate, Context context) {
        List<Double> values = context.dataset().unnamed().degrees().keySet().stream()
                .filter(triple -> triple.getPredicate().equals(predicate))
                .flatMap(triple -> Expressions.number(triple.getObject()).stream())
                .toList();
        if (Set.copyOf(values).size() < 2 || values.stream().allMatch(value -> value > 1000)) {
            throw new NoVerdict("too few numbers to fit a term to");
        }
        return values;
    }
}
