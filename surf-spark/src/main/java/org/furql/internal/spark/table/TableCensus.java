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
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.spark.term.TermText;

/** About how many triples each predicate has, by its text. A predicate that is not listed has none. */
public record TableCensus(Map<String, PredicateCounts> predicates) implements GraphStatistics, Serializable {
    /**
     * One predicate's, over all graphs.
     *
     * @param unnamed those of the triples that are in the default graph
     * @param reified whether any has a reifier
     */
    public record PredicateCounts(long triples, long unnamed, long subjects, long objects, boolean reified)
            implements Serializable {}

    /** The relative error of the counts of subjects and objects, which only order joins. */
    private static final double ERROR = 0.15;

    /** Counts what {@link SubjectReader} has given. */
    static TableCensus of(Dataset<Row> resolved) {
        Map<String, PredicateCounts> predicates = new TreeMap<>();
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
                            new PredicateCounts(
                                    triples,
                                    Math.min(triples, row.getLong(2)),
                                    row.getLong(3),
                                    row.getLong(4),
                                    row.getLong(5) > 0));
                });
        return new TableCensus(predicates);
    }

    /** The predicate may be a variable, which stands for any. */
    public boolean has(Node predicate) {
        return matching(predicate).anyMatch(counts -> counts.triples() > 0);
    }

    public boolean hasInDefaultGraph(Node predicate) {
        return matching(predicate).anyMatch(counts -> counts.unnamed() > 0);
    }

    /** Whether a named graph has it. */
    public boolean hasInNamedGraph(Node predicate) {
        return matching(predicate).anyMatch(counts -> counts.triples() > counts.unnamed());
    }

    @Override
    public Counts counts(Node predicate) {
        double triples =
                (double) matching(predicate).mapToLong(PredicateCounts::triples).sum();
        return new Counts(
                triples,
                Math.min(triples, most(predicate, PredicateCounts::subjects)),
                Math.min(triples, most(predicate, PredicateCounts::objects)));
    }

    @Override
    public double count(Triple pattern) {
        Counts counts = counts(pattern.getPredicate());
        return counts.triples()
                / (pattern.getSubject().isConcrete() ? counts.distinct(true) : 1)
                / (pattern.getObject().isConcrete() ? counts.distinct(false) : 1);
    }

    private double most(Node predicate, ToLongFunction<PredicateCounts> ends) {
        return (double) matching(predicate).mapToLong(ends).max().orElse(1);
    }

    private Stream<PredicateCounts> matching(Node predicate) {
        return predicate.isVariable()
                ? predicates.values().stream()
                : Stream.ofNullable(predicates.get(TermText.of(predicate)));
    }
}
