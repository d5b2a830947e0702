package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.approx_count_distinct;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.order.Statistics;
import org.furql.internal.spark.term.TermText;

/** About how many triples each predicate has, by its text. A predicate that is not listed has none. */
public record Census(Map<String, Counts> predicates) implements Statistics, Serializable {
    /**
     * One predicate's, over all graphs.
     *
     * @param unnamed those of the triples that are in the default graph
     * @param reified whether any has a reifier
     */
    public record Counts(long triples, long unnamed, long subjects, long objects, boolean reified)
            implements Serializable {}

    /** The relative error of the counts of subjects and objects, which only order joins. */
    private static final double ERROR = 0.15;

    /** Counts what {@link SubjectReader} has given. */
    static Census of(Dataset<Row> resolved) {
        Map<String, Counts> predicates = new TreeMap<>();
        resolved.groupBy("p")
                .agg(
                        count_if(col("asserted")),
                        count_if(col("asserted").and(col("g").isNull())),
                        approx_count_distinct(col("s"), ERROR),
                        approx_count_distinct(col("o"), ERROR),
                        count_if(col("reifier").isNotNull()),
                        count_if(col("asserted").and(col("reifier").isNotNull())))
                .collectAsList()
                .forEach(row -> {
                    // A triple that has a degree was mostly counted twice: as a statement, and as a link.
                    long triples = Math.max(row.getLong(1) - row.getLong(6), row.getLong(6));
                    predicates.put(
                            row.getString(0),
                            new Counts(
                                    triples,
                                    Math.min(triples, row.getLong(2)),
                                    row.getLong(3),
                                    row.getLong(4),
                                    row.getLong(5) > 0));
                });
        return new Census(predicates);
    }

    /** The predicate may be a variable, which stands for any. */
    public boolean has(Node predicate) {
        return counts(predicate).anyMatch(counts -> counts.triples() > 0);
    }

    public boolean hasInDefaultGraph(Node predicate) {
        return counts(predicate).anyMatch(counts -> counts.unnamed() > 0);
    }

    @Override
    public Profile profile(Node predicate) {
        double triples = (double) counts(predicate).mapToLong(Counts::triples).sum();
        return new Profile(
                triples, share(predicate, triples, Counts::subjects), share(predicate, triples, Counts::objects));
    }

    @Override
    public double count(Triple pattern) {
        Profile profile = profile(pattern.getPredicate());
        double count = pattern.getSubject().isConcrete() ? profile.perSubject() : profile.triples();
        return pattern.getObject().isConcrete() ? count * profile.perObject() / Math.max(1, profile.triples()) : count;
    }

    private double share(Node predicate, double triples, ToLongFunction<Counts> ends) {
        return triples
                / Math.max(1, Math.min(triples, (double)
                        counts(predicate).mapToLong(ends).max().orElse(1)));
    }

    private Stream<Counts> counts(Node predicate) {
        return predicate.isVariable()
                ? predicates.values().stream()
                : Stream.ofNullable(predicates.get(TermText.of(predicate)));
    }
}
