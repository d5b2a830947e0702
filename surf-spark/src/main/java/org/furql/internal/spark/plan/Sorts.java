package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.score.Ranking;
import org.furql.internal.spark.expression.Slots;
import scala.Tuple2;

/** Sorts rows, and gives those from the offset on and before the end, in their order and with their places. */
record Sorts(Job job, RowRanking order, long offset, long end) {
    /** Up to so many first rows are picked in each task, and then ranked by one. */
    private static final long FEW = 20_000;

    Rows of(Rows rows, List<Var> columns, List<Var> keys) {
        JavaRDD<RowRanking.Entry> entries = rows.data()
                .select(
                        new Lookups.Operands(rows, columns).cells(),
                        new Lookups.Operands(rows, keys).cells(),
                        rows.term(Slots.FACTS),
                        rows.degree(),
                        rows.placeOrNone())
                .javaRDD()
                .map(RowRanking.Entry::new);
        JavaRDD<Row> placed = (end <= FEW ? few(entries, order, offset, end) : many(entries, offset, end))
                .mapPartitionsWithIndex(Sorts::placed, true);
        Dataset<Row> data = job.cluster()
                .spark()
                .createDataFrame(
                        placed, StructType.fromDDL("cells array<string>, degree double, place " + Rows.PLACE_TYPE));
        Map<Var, Column> terms = new LinkedHashMap<>();
        columns.forEach(column -> terms.put(column, col("cells").getItem(terms.size())));
        return Rows.select(data, terms, rows.certain(), rows.degree(), Optional.of(col(Rows.PLACE)));
    }

    private static JavaRDD<RowRanking.Entry> few(
            JavaRDD<RowRanking.Entry> entries, RowRanking order, long from, long until) {
        return entries.mapPartitions(all -> first(until, all, order).iterator())
                .mapToPair(entry -> new Tuple2<>(0, entry))
                .partitionBy(new HashPartitioner(1))
                .values()
                .mapPartitions(
                        best -> first(until, best, order).stream().skip(from).iterator());
    }

    private JavaRDD<RowRanking.Entry> many(JavaRDD<RowRanking.Entry> entries, long from, long until) {
        int partitions =
                Math.max(1, Math.min(entries.getNumPartitions(), job.cluster().partitions()));
        JavaRDD<RowRanking.Entry> sorted = entries.mapToPair(entry -> new Tuple2<>(entry, true))
                .sortByKey(order, true, partitions)
                .keys();
        return from == 0 && until == Long.MAX_VALUE
                ? sorted
                : sorted.zipWithIndex()
                        .filter(each -> each._2() >= from && each._2() < until)
                        .keys();
    }

    private static List<RowRanking.Entry> first(long wanted, Iterator<RowRanking.Entry> entries, RowRanking order) {
        Ranking<RowRanking.Entry> ranking = new Ranking<>(wanted, order);
        entries.forEachRemaining(ranking::offer);
        return ranking.ranked();
    }

    private static Iterator<Row> placed(int partition, Iterator<RowRanking.Entry> entries) {
        long[] next = {0};
        return Iter.map(
                entries,
                entry -> RowFactory.create(entry.cells().toArray(), entry.degree(), new long[] {partition, next[0]++}));
    }
}
