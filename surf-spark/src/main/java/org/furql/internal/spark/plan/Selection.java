package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.plan.Inputs;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.score.Degrees;
import org.furql.internal.score.Ranking;
import org.furql.internal.spark.expression.Slots;
import org.furql.internal.spark.table.TripleTable;
import scala.Tuple2;

/** A query or a subquery: its pattern, then CUT, DISTINCT, the ranking, OFFSET and LIMIT. */
record Selection(Job job, Steps steps, Plan.Select select) {
    /** Up to so many first rows are picked in each task, and then ranked by one. */
    private static final long FEW = 20_000;

    /** Where they are ranked, the rows come in their order, and have their places. */
    Rows of(TripleTable graph) {
        Modifiers modifiers = select.modifiers();
        Scope scope = Scope.of(graph).above(Degrees.floorOf(modifiers.cut()));
        if (modifiers.limit() == 0) {
            return job.unit().where(lit(false)).only(select.columns());
        }
        Rows rows = steps.of(select.input(), job.unit(), scope).atLeast(scope.floor());
        Set<Var> read = Variables.plus(
                select.columns(), Inputs.ofValues(select.values()).variables());
        rows = modifiers.distinct() ? distinct(rows.only(read)) : rows.only(read);
        if (!modifiers.ranked() && modifiers.offset() == 0 && modifiers.limit() == Long.MAX_VALUE) {
            return rows.only(select.columns());
        }
        List<Var> keys = modifiers.order().stream().map(key -> job.fresh()).toList();
        rows = steps.expressions().assign(select, keys, rows, scope);
        if (job.replica().makesRelationships() && !keys.isEmpty()) {
            rows = new Descriptions(job).of(rows, keys, replica -> List.of());
        }
        return ranked(
                rows,
                keys,
                modifiers.distinct() && read.size() > select.columns().size());
    }

    /** Each answer at its best degree, once for each combination of whatever else ORDER BY reads. */
    private Rows distinct(Rows rows) {
        Column[] columns = select.columns().stream().map(rows::term).toArray(Column[]::new);
        Rows variants = rows.over(rows.data()
                .groupBy(rows.variables().stream().map(rows::term).toArray(Column[]::new))
                .agg(
                        max(rows.degree()).as(Rows.DEGREE),
                        rows.place().stream()
                                .map(place -> min(place).as(Rows.PLACE))
                                .toArray(Column[]::new))
                .where(rows.degree().isNotNull()));
        return rows.variables().size() == columns.length
                ? variants
                : variants.withDegree(max(rows.degree()).over(Window.partitionBy(columns)));
    }

    /** With {@code variants}, an answer sorts as the first of those does. */
    private Rows ranked(Rows rows, List<Var> keys, boolean variants) {
        Lookups.Readied columns = new Lookups.Readied(rows, select.columns());
        Order order = new Order(job.shipper(), job.replica().numberOf(select));
        JavaRDD<Order.Entry> entries = rows.data()
                .select(
                        columns.cells(),
                        new Lookups.Readied(rows, keys).cells(),
                        rows.term(Slots.FACTS),
                        rows.degree(),
                        rows.placeOrNone())
                .javaRDD()
                .map(Order.Entry::new);
        if (variants) {
            entries = entries.keyBy(Order.Entry::cells)
                    .reduceByKey((first, second) -> order.compare(first, second) <= 0 ? first : second)
                    .values();
        }
        JavaRDD<Row> placed = sliced(entries, order).mapPartitionsWithIndex(Selection::placed, true);
        Dataset<Row> data = job.cluster()
                .spark()
                .createDataFrame(
                        placed, StructType.fromDDL("cells array<string>, degree double, place " + Rows.PLACE_TYPE));
        Map<Var, Column> terms = new LinkedHashMap<>();
        select.columns().forEach(column -> terms.put(column, col("cells").getItem(terms.size())));
        return Rows.select(data, terms, rows.certain(), rows.degree(), Optional.of(col(Rows.PLACE)));
    }

    private JavaRDD<Order.Entry> sliced(JavaRDD<Order.Entry> entries, Order order) {
        long offset = select.modifiers().offset();
        long end = select.modifiers().end();
        if (end <= FEW) {
            return entries.mapPartitions(all -> first(end, all, order).iterator())
                    .mapToPair(entry -> new Tuple2<>(0, entry))
                    .partitionBy(new HashPartitioner(1))
                    .values()
                    .mapPartitions(best ->
                            first(end, best, order).stream().skip(offset).iterator());
        }
        JavaRDD<Order.Entry> sorted = entries.mapToPair(entry -> new Tuple2<>(entry, true))
                .sortByKey(
                        order,
                        true,
                        Math.max(
                                1,
                                Math.min(
                                        entries.getNumPartitions(),
                                        job.cluster().partitions())))
                .keys();
        return offset == 0 && end == Long.MAX_VALUE
                ? sorted
                : sorted.zipWithIndex()
                        .filter(each -> each._2() >= offset && each._2() < end)
                        .keys();
    }

    private static List<Order.Entry> first(long wanted, Iterator<Order.Entry> entries, Order order) {
        Ranking<Order.Entry> ranking = new Ranking<>(wanted, order);
        entries.forEachRemaining(ranking::offer);
        return ranking.ranked();
    }

    private static Iterator<Row> placed(int partition, Iterator<Order.Entry> entries) {
        long[] next = {0};
        return Iter.map(
                entries,
                entry -> RowFactory.create(entry.cells().toArray(), entry.degree(), new long[] {partition, next[0]++}));
    }
}
