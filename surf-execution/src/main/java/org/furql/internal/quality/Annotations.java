package org.furql.internal.quality;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

/**
 * The quality annotations of a graph, by number, with what each adds to the scores that one clause asks for. Terms are
 * given by the storage's keys. It does not change once it is read, so queries on the same data may share it.
 */
public final class Annotations {
    private static final int[] NONE = {};
    private static final int TERMS_PER_WORD = 4;

    private final List<String> dimensions;
    private final List<String> names = new ArrayList<>();

    /** By annotation, and within that by column. */
    private final DoubleArrayList scores = new DoubleArrayList();

    private final Long2ObjectOpenHashMap<int[]> onTerms = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectOpenHashMap<Leaving> bySubject = new Long2ObjectOpenHashMap<>();

    /**
     * A bit for the hash code of each annotated term. Most terms have no annotation, and this tells so from the cache.
     */
    private final long[] mayBeAnnotated;

    /** A subject's annotated edges in the order of their objects, each with the annotations on all its reifiers. */
    public record Leaving(long[] objects, long[] predicates, int[][] marks) {
        public static final Leaving NOTHING = new Leaving(new long[0], new long[0], new int[0][]);

        public int[] on(long predicate, long object) {
            int place = Arrays.binarySearch(objects, object);
            while (place > 0 && objects[place - 1] == object) {
                place--;
            }
            for (; place >= 0 && place < objects.length && objects[place] == object; place++) {
                if (predicates[place] == predicate) {
                    return marks[place];
                }
            }
            return NONE;
        }
    }

    public Annotations(QualityClause clause, QualityStatements facts) {
        Profile profile = new Profile(clause, facts);
        dimensions = profile.names();
        Map<Node, Integer> numbers = new HashMap<>();
        Map<String, Set<Node>> byName = new HashMap<>();
        Map<Triple, int[]> onTriples = new HashMap<>();
        facts.all(QualityStatements.Property.ANNOTATION).forEach((element, values) -> {
            int[] own = values.stream()
                    .map(value -> value.isLiteral() ? named(value, byName, facts) : value)
                    .mapToInt(annotation ->
                            numbers.computeIfAbsent(annotation, absent -> add(annotation, profile, facts)))
                    .sorted()
                    .distinct()
                    .toArray();
            onTerms.put(facts.key(element), own);
            facts.reifiedBy(element).forEach(triple -> onTriples.merge(triple, own, Annotations::union));
        });
        mayBeAnnotated = new long[HashCommon.nextPowerOfTwo(1 + onTerms.size() / TERMS_PER_WORD)];
        onTerms.keySet().forEach(term -> mayBeAnnotated[wordOf(term)] |= 1L << term);
        record Marked(long subject, long predicate, long object, int[] marks) {}
        onTriples.entrySet().stream()
                .map(edge -> new Marked(
                        facts.key(edge.getKey().getSubject()),
                        facts.key(edge.getKey().getPredicate()),
                        facts.key(edge.getKey().getObject()),
                        edge.getValue()))
                .sorted(Comparator.comparingLong(Marked::object))
                .collect(Collectors.groupingBy(Marked::subject))
                .forEach((subject, edges) -> bySubject.put(
                        subject.longValue(),
                        new Leaving(
                                edges.stream().mapToLong(Marked::object).toArray(),
                                edges.stream().mapToLong(Marked::predicate).toArray(),
                                edges.stream().map(Marked::marks).toArray(int[][]::new))));
    }

    /** Of two ascending sets, which are not changed. */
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
        return dimensions.stream()
                .map(name -> Var.alloc(QualityClause.COLUMN + name))
                .toList();
    }

    /** Those on a node or a reifier, in ascending order. */
    public int[] on(long term) {
        return (mayBeAnnotated[wordOf(term)] & (1L << term)) == 0 ? NONE : onTerms.getOrDefault(term, NONE);
    }

    private int wordOf(long term) {
        return (int) HashCommon.mix(term) & (mayBeAnnotated.length - 1);
    }

    public Leaving leaving(long subject) {
        return bySubject.getOrDefault(subject, Leaving.NOTHING);
    }

    /** What the annotation adds to a column. */
    public double score(int number, int column) {
        return scores.getDouble(number * dimensions.size() + column);
    }

    /** For people. */
    public String describe(int number) {
        return names.get(number) + " adds "
                + IntStream.range(0, dimensions.size())
                        .mapToObj(column ->
                                String.format(Locale.ROOT, "%.3f to %s", score(number, column), dimensions.get(column)))
                        .collect(Collectors.joining(", "));
    }

    private int add(Node annotation, Profile profile, QualityStatements facts) {
        double seriousness =
                facts.number(annotation, QualityStatements.Property.SERIOUSNESS).orElse(1);
        double[] sums = new double[dimensions.size()];
        for (Node dimension : facts.of(annotation, QualityStatements.Property.IN_DIMENSION)) {
            double[] shares = profile.shares(dimension, annotation);
            Arrays.setAll(sums, column -> sums[column] + seriousness * shares[column]);
        }
        names.add(annotation.isBlank() ? "an annotation" : "the annotation " + facts.spelled(annotation));
        scores.addElements(scores.size(), sums);
        return names.size() - 1;
    }

    /** A relationship cannot point at a node, so its property gives the annotation's name or id. */
    private static Node named(Node value, Map<String, Set<Node>> byName, QualityStatements facts) {
        if (byName.isEmpty()) {
            facts.all(QualityStatements.Property.IN_DIMENSION)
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
