package org.furql.reference;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.Blending;
import org.furql.internal.parser.syntax.Declaration;
import org.furql.internal.parser.syntax.Expression;
import org.furql.internal.parser.syntax.Name;
import org.furql.internal.parser.syntax.ValueTerm;

/** The memberships of terms and the truths of quantified statements, each written the slow and literal way. */
final class Formulas {
    /** One x of a group, with its best degrees for B and A. */
    record Member(double b, double a) {
        double implication() {
            return Math.max(1 - b, a);
        }
    }

    private Formulas() {}

    /** A quantifier that needs no declaration. */
    static Declaration builtIn(String word) {
        Name name = new Name(word, new Span(0, 0));
        BiFunction<Declaration.Shape, List<Double>, Declaration> relative =
                (shape, at) -> new Declaration(name, Declaration.Kind.RELATIVE_QUANTIFIER, shape, at, name.span());
        return switch (word) {
            case "most" -> relative.apply(Declaration.Shape.RISING, List.of(0.3, 0.8));
            case "almostAll" -> relative.apply(Declaration.Shape.RISING, List.of(0.8, 0.95));
            case "few" -> relative.apply(Declaration.Shape.FALLING, List.of(0.1, 0.4));
            case "aboutHalf" -> relative.apply(Declaration.Shape.PEAKED, List.of(0.3, 0.45, 0.55, 0.7));
            case "share" -> relative.apply(Declaration.Shape.RISING, List.of(0.0, 1.0));
            default -> throw new NoSuchElementException(word);
        };
    }

    static double editSimilarity(String first, String second) {
        int[] a = first.codePoints().toArray();
        int[] b = second.codePoints().toArray();
        int[][] edits = new int[a.length + 1][b.length + 1];
        for (int i = 0; i <= a.length; i++) {
            for (int j = 0; j <= b.length; j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                1 + Math.min(edits[i - 1][j], edits[i][j - 1]),
                                edits[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
            }
        }
        return 1 - (double) edits[a.length][b.length] / Math.max(1, Math.max(a.length, b.length));
    }

    /** Of two arrays in JSON. NaN where there is none. */
    static double cosine(String first, String second) {
        Function<String, double[]> vector =
                text -> Stream.of(text.replaceAll("[\\[\\]]", "").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        double[] a = vector.apply(first);
        double[] b = vector.apply(second);
        ToDoubleBiFunction<double[], double[]> dot = (x, y) ->
                IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
        return a.length == b.length
                ? Math.max(0, dot.applyAsDouble(a, b) / Math.sqrt(dot.applyAsDouble(a, a) * dot.applyAsDouble(b, b)))
                : Double.NaN;
    }

    /** The Jaccard index of two texts' trigrams. */
    static double similarity(String first, String second) {
        Set<String> shared = trigrams(first);
        Set<String> all = trigrams(second);
        shared.retainAll(all);
        all.addAll(trigrams(first));
        return shared.isEmpty() ? 0 : (double) shared.size() / all.size();
    }

    private static Set<String> trigrams(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT).split("[^a-z0-9]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> "  " + word + " ")
                .flatMap(padded -> IntStream.range(0, padded.length() - 2).mapToObj(at -> padded.substring(at, at + 3)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    static double membership(Declaration term, double value) {
        return Math.min(rise(term, value, 0), fall(term, value, 0));
    }

    static Optional<Double> membership(ValueTerm term, Node value) {
        NodeValue given = NodeValue.makeNode(value);
        if (term instanceof ValueTerm.OverDates dates) {
            Declaration inSeconds = new Declaration(
                    dates.name(),
                    Declaration.Kind.TERM,
                    dates.shape(),
                    dates.breakpoints().stream().map(Formulas::seconds).toList(),
                    dates.breakpointsSpan());
            return given.isDate() || given.isDateTime()
                    ? Optional.of(membership(inSeconds, seconds(value)))
                    : Optional.empty();
        }
        return Optional.of(((ValueTerm.Listed) term)
                .members().stream()
                        .filter(member -> member.value().equals(value)
                                || (given.isNumber()
                                        && NodeValue.makeNode(member.value()).isNumber()
                                        && given.getDouble()
                                                == NodeValue.makeNode(member.value())
                                                        .getDouble()))
                        .mapToDouble(ValueTerm.Member::degree)
                        .findFirst()
                        .orElse(0));
    }

    private static double seconds(Node moment) {
        String text = moment.getLiteralLexicalForm();
        return (double) OffsetDateTime.parse(text.contains("T") ? text : text + "T00:00:00Z")
                .toEpochSecond();
    }

    /** The arguments are as written: for all but MEAN, a weight before each degree. */
    static double blend(Blending kind, List<Double> arguments) {
        if (kind == Blending.MEAN) {
            return arguments.stream().mapToDouble(degree -> degree).average().orElseThrow();
        }
        Function<DoubleBinaryOperator, DoubleStream> pairs = each -> IntStream.range(0, arguments.size() / 2)
                .mapToDouble(i -> each.applyAsDouble(arguments.get(2 * i), arguments.get(2 * i + 1)));
        return switch (kind) {
            case WMIN -> pairs.apply((w, c) -> Math.max(1 - w, c)).min().orElseThrow();
            case WMAX -> pairs.apply(Math::min).max().orElseThrow();
            default ->
                pairs.apply((w, c) -> w * c).sum() / pairs.apply((w, c) -> w).sum();
        };
    }

    static double hedged(List<Expression.Is.Hedge> hedges, double membership) {
        double degree = membership;
        for (Expression.Is.Hedge hedge : hedges) {
            degree = hedge == Expression.Is.Hedge.VERY ? degree * degree : Math.sqrt(degree);
        }
        return degree;
    }

    private static double rise(Declaration declared, double x, double tolerance) {
        List<Double> points = declared.breakpoints();
        return declared.shape() == Declaration.Shape.FALLING ? 1 : ramp(points.get(0), points.get(1), x, tolerance);
    }

    private static double fall(Declaration declared, double x, double tolerance) {
        List<Double> points = declared.breakpoints();
        int last = points.size() - 1;
        return declared.shape() == Declaration.Shape.RISING
                ? 1
                : ramp(-points.get(last), -points.get(last - 1), -x, tolerance);
    }

    private static double ramp(double zero, double one, double x, double tolerance) {
        if (zero == one) {
            return x >= one - tolerance ? 1 : 0;
        }
        return Math.max(0, Math.min(1, (x - zero) / (one - zero)));
    }

    static double truth(String interpretation, Declaration quantifier, List<Member> members, Norm norm) {
        boolean relative = quantifier.kind() == Declaration.Kind.RELATIVE_QUANTIFIER;
        double d = relative ? members.stream().mapToDouble(Member::b).sum() : 1;
        DoubleUnaryOperator rise = sum -> rise(quantifier, sum / d, Row.TOLERANCE);
        DoubleUnaryOperator fall = sum -> fall(quantifier, sum / d, Row.TOLERANCE);
        DoubleUnaryOperator excess = sum -> 1 - fall.applyAsDouble(sum);
        double count = members.stream()
                .mapToDouble(x -> relative ? norm.and(x.a(), x.b()) : x.a())
                .sum();
        return switch (interpretation.toUpperCase(Locale.ROOT)) {
            case "ZADEH" -> Math.min(rise.applyAsDouble(count), fall.applyAsDouble(count));
            case "OWA" -> Math.min(owa(rise, members), 1 - owa(excess, members));
            case "DECOMPOSITION" -> Math.min(decomposition(rise, members), 1 - decomposition(excess, members));
            default -> throw new IllegalArgumentException(interpretation);
        };
    }

    private static double owa(DoubleUnaryOperator q, List<Member> members) {
        List<Member> byB =
                members.stream().sorted(Comparator.comparingDouble(Member::b)).toList();
        List<Member> byC = largestImplicationFirst(members);
        double truth = q.applyAsDouble(0);
        for (int i = 1; i <= members.size(); i++) {
            double weight = q.applyAsDouble(sumOfB(byB, i)) - q.applyAsDouble(sumOfB(byB, i - 1));
            truth += weight * byC.get(i - 1).implication();
        }
        return truth;
    }

    private static double decomposition(DoubleUnaryOperator q, List<Member> members) {
        List<Member> byC = largestImplicationFirst(members);
        double truth = q.applyAsDouble(0);
        for (int i = 1; i <= members.size(); i++) {
            truth = Math.max(
                    truth,
                    Math.min(q.applyAsDouble(sumOfB(byC, i)), byC.get(i - 1).implication()));
        }
        return truth;
    }

    private static List<Member> largestImplicationFirst(List<Member> members) {
        return members.stream()
                .sorted(Comparator.comparingDouble(Member::implication).reversed())
                .toList();
    }

    private static double sumOfB(List<Member> members, int first) {
        return members.stream().limit(first).mapToDouble(Member::b).sum();
    }
}
