package org.furql.internal.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.QualityClause;
import org.furql.internal.store.DataError;

/** The quality annotations of a graph, by number, with what each adds to the scores that a query asks for. */
public final class Annotations {
    private final Facts facts;
    private final Profile profile;
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final List<Node> annotations = new ArrayList<>();
    private final Map<Node, int[]> onTerms = new HashMap<>();
    private final Map<Triple, int[]> onTriples = new HashMap<>();
    private final Map<Integer, double[]> scores = new HashMap<>();
    private final Map<String, Set<Node>> byName = new HashMap<>();

    public Annotations(QualityClause clause, Facts facts) {
        this.facts = facts;
        profile = new Profile(clause, facts);
        facts.all(Facts.Property.ANNOTATION).forEach((element, values) -> {
            int[] own = values.stream()
                    .map(this::annotation)
                    .mapToInt(this::number)
                    .sorted()
                    .distinct()
                    .toArray();
            onTerms.put(element, own);
            facts.reifiedBy(element).forEach(triple -> onTriples.merge(triple, own, Annotations::union));
        });
    }

    /** Of two ascending sets, which are not changed. It is one of them wherever that holds the other. */
    public static int[] union(int[] some, int[] others) {
        if (others.length == 0 || some.length == 0) {
            return some.length == 0 ? others : some;
        }
        int[] all = new int[some.length + others.length];
        int size = 0;
        for (int i = 0, j = 0; i < some.length || j < others.length; size++) {
            all[size] = Math.min(
                    i < some.length ? some[i] : Integer.MAX_VALUE, j < others.length ? others[j] : Integer.MAX_VALUE);
            i += i < some.length && some[i] == all[size] ? 1 : 0;
            j += j < others.length && others[j] == all[size] ? 1 : 0;
        }
        return size == some.length ? some : Arrays.copyOf(all, size);
    }

    public List<Var> columns() {
        return profile.names().stream()
                .map(name -> Var.alloc(QualityClause.COLUMN + name))
                .toList();
    }

    /** By node or reifier, in ascending order. */
    public Map<Node, int[]> onTerms() {
        return onTerms;
    }

    /** By triple, those on all of its reifiers. */
    public Map<Triple, int[]> onTriples() {
        return onTriples;
    }

    /** What the annotation adds to each column. */
    public double[] scores(int number) {
        return scores.computeIfAbsent(number, absent -> {
            Node annotation = annotations.get(number);
            double seriousness =
                    facts.number(annotation, Facts.Property.SERIOUSNESS).orElse(1);
            double[] sums = new double[profile.names().size()];
            for (Node dimension : facts.of(annotation, Facts.Property.IN_DIMENSION)) {
                double[] shares = profile.shares(dimension, annotation);
                Arrays.setAll(sums, column -> sums[column] + seriousness * shares[column]);
            }
            return sums;
        });
    }

    /** For people. */
    public String describe(int number) {
        double[] adds = scores(number);
        return "the annotation " + facts.spelled(annotations.get(number)) + " adds "
                + IntStream.range(0, adds.length)
                        .mapToObj(column -> String.format(
                                Locale.ROOT,
                                "%.3f to %s",
                                adds[column],
                                profile.names().get(column)))
                        .collect(Collectors.joining(", "));
    }

    private int number(Node annotation) {
        return numbers.computeIfAbsent(annotation, absent -> {
            annotations.add(annotation);
            return annotations.size() - 1;
        });
    }

    /** A relationship cannot point at a node, so its property gives the annotation's name or id. */
    private Node annotation(Node value) {
        if (!value.isLiteral()) {
            return value;
        }
        if (byName.isEmpty()) {
            facts.all(Facts.Property.IN_DIMENSION)
                    .keySet()
                    .forEach(each -> facts.names(each)
                            .forEach(name -> byName.computeIfAbsent(name, absent -> new HashSet<>())
                                    .add(each)));
        }
        Set<Node> named = byName.getOrDefault(value.getLiteralLexicalForm(), Set.of());
        if (named.size() != 1) {
            throw new DataError(named.size() + " annotations go by " + facts.spelled(value)
                    + ", where hasQualityAnnotation needs one");
        }
        return named.iterator().next();
    }
}
