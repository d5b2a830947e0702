package org.furql.internal.spark.path;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.filter;
import static org.apache.spark.sql.functions.flatten;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.sort_array;
import static org.apache.spark.sql.functions.transform;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.furql.internal.plan.PathForm;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Pump;
import org.furql.internal.spark.term.TermText;
import scala.Tuple2;

/**
 * The edges that a path may follow, sorted by their nodes within each partition. A node's edges are lines of text,
 * which a round passes over quickly where the node has no new label.
 *
 * @param predicates those that the path names; a line has the position of such a one in place of its text
 */
record Adjacency(JavaRDD<Fan> fans, Partitioner partitioner, List<String> predicates) {
    private static final long EDGES_PER_PARTITION = 250_000;
    private static final int MOST_CHARS = 1 << 18;

    /** Some of one node's edges. */
    record Fan(String node, String lines) implements Serializable {
        Stream<SearchEdge> arrows(List<String> predicates) {
            return lines.lines().map(line -> {
                List<String> fields = List.of(line.split("\t", -1));
                String predicate = fields.get(0);
                return new SearchEdge(
                        predicate.startsWith("<") ? predicate : predicates.get(Integer.parseInt(predicate)),
                        fields.get(1).equals("^"),
                        fields.get(2),
                        Double.parseDouble(fields.get(3)),
                        fields.subList(4, fields.size()));
            });
        }
    }

    static Adjacency of(SearchContext context, Plan.Path path, PathForm form, Cluster cluster) {
        List<Node> named =
                form.hops().flatMap(hop -> hop.predicate().stream()).distinct().toList();
        List<Dataset<Row>> lanes = new ArrayList<>();
        double edges = 0;
        for (boolean backward : List.of(false, true)) {
            List<Optional<Node>> taken = form.hops()
                    .filter(hop -> hop.backward() == backward)
                    .map(PathForm.Hop::predicate)
                    .distinct()
                    .toList();
            for (Optional<Node> predicate :
                    taken.contains(Optional.<Node>empty()) ? List.of(Optional.<Node>empty()) : taken) {
                Node verb = predicate.orElse(Var.alloc("any"));
                Column name = predicate.map(own -> lit(named.indexOf(own))).orElse(col("p"));
                lanes.add(lines(context, path.rules(), verb, name, backward));
                edges += context.triples().census().counts(verb).triples();
            }
        }
        Partitioner partitioner = new HashPartitioner((int) Math.max(
                Math.min(cluster.partitions(), cluster.context().defaultParallelism()), edges / EDGES_PER_PARTITION));
        JavaRDD<Fan> fans = lanes.stream()
                .reduce(Dataset::union)
                .orElseThrow()
                .javaRDD()
                .mapToPair(row -> new Tuple2<>(row.getString(0), row.getString(1)))
                .repartitionAndSortWithinPartitions(partitioner, Comparator.<String>naturalOrder())
                .mapPartitions(Adjacency::fans);
        return new Adjacency(
                cluster.held(fans, StorageLevel.MEMORY_AND_DISK_SER()),
                partitioner,
                named.stream().map(TermText::of).toList());
    }

    private static Dataset<Row> lines(
            SearchContext context, PathRules rules, Node predicate, Column name, boolean backward) {
        Column notes = array().cast("array<string>");
        if (rules.pricing().isPresent()) {
            notes = sort_array(flatten(filter(col("reifiers.quantities"), Column::isNotNull)));
        } else if (rules.trails()) {
            Column own = transform(col("reifiers.degree"), degree -> coalesce(degree, col("degree")));
            notes = sort_array(
                            filter(coalesce(own, array(col("degree"))), degree -> degree.geq(Degrees.TOLERANCE)), false)
                    .cast("array<string>");
        }
        String target = backward ? "s" : "o";
        Dataset<Row> edges = context.triples().present(predicate);
        return (rules.screened() ? context.relationshipsAmong(edges) : edges)
                .select(
                        context.place(col(backward ? "o" : "s")),
                        concat_ws(
                                "\t",
                                name,
                                lit(backward ? "^" : ""),
                                context.place(col(target)),
                                col("degree"),
                                notes));
    }

    private static Iterator<Fan> fans(Iterator<Tuple2<String, String>> sorted) {
        PeekingIterator<Tuple2<String, String>> edges = new PeekingIterator<>(sorted);
        return new Pump<>(fans -> () -> {
            if (edges.hasNext()) {
                String node = edges.peek()._1();
                StringBuilder lines = new StringBuilder();
                while (edges.hasNext() && edges.peek()._1().equals(node) && lines.length() < MOST_CHARS) {
                    lines.append(edges.next()._2()).append('\n');
                }
                fans.accept(new Fan(node, lines.toString()));
            }
            return edges.hasNext();
        });
    }
}
