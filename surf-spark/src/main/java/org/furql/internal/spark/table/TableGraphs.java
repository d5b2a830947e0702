package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.scan.GraphRef;
import org.jspecify.annotations.Nullable;

/** A table as one query sees it, after FROM and FROM NAMED. */
public final class TableGraphs {
    private final TripleTable all;
    private final Cluster cluster;
    private final Optional<List<String>> chosen;
    private final List<Node> unnamed;
    private final Map<List<Node>, TripleTable> graphs = new HashMap<>();
    private @Nullable Dataset<Row> nonNodes;

    public TableGraphs(
            TripleTable all, List<Node> from, List<Node> fromNamed, boolean unionByDefault, Cluster cluster) {
        this.all = all;
        this.cluster = cluster;
        boolean described = !from.isEmpty() || !fromNamed.isEmpty();
        chosen = Optional.of(fromNamed.stream().map(TermText::of).distinct().toList())
                .filter(any -> described);
        unnamed = described
                ? from.stream().distinct().toList()
                : List.of(unionByDefault ? Quad.unionGraph : Quad.defaultGraphIRI);
    }

    public TableCensus census() {
        return all.census();
    }

    public TripleTable defaultGraph() {
        return merge(unnamed);
    }

    /** The graphs that the default graph is the merge of. */
    public GraphRef defaultRef() {
        return new GraphRef(unnamed);
    }

    public TripleTable graph(Node name) {
        return merge(List.of(name));
    }

    /** The triples of all that {@code GRAPH ?g} ranges over. */
    public TripleTable named() {
        return all.where(chosen.map(col("g")::isInCollection).orElse(col("g").isNotNull()));
    }

    /** Their names, in the column {@code g}. */
    public Dataset<Row> names() {
        return chosen.map(this::listed)
                .orElseGet(() -> named().rows().select("g").distinct());
    }

    /** One row if GRAPH can name it, and else none. */
    public Dataset<Row> witness(Node name) {
        String text = TermText.of(name);
        boolean builtIn = chosen.isEmpty() && (Quad.isDefaultGraph(name) || Quad.isUnionGraph(name));
        return builtIn ? listed(List.of(text)) : names().where(col("g").equalTo(text));
    }

    /** The default graph's reifiers and labels, which are no nodes to Cypher, in the column {@code term}. */
    public Dataset<Row> nonNodes() {
        if (nonNodes == null) {
            TripleTable graph = defaultGraph();
            nonNodes = cluster.kept(graph.with(RDF.Nodes.subject)
                    .select(col("s").as("term"))
                    .union(graph.with(RDF.Nodes.reifies).select("s"))
                    .union(graph.with(RDF.Nodes.type).select("o"))
                    .distinct());
        }
        return nonNodes;
    }

    private Dataset<Row> listed(List<String> names) {
        return cluster.spark().createDataset(names, Encoders.STRING()).toDF("g");
    }

    private TripleTable merge(List<Node> names) {
        return graphs.computeIfAbsent(names, absent -> {
            TripleTable triples =
                    all.where(names.stream().map(TableGraphs::isIn).reduce(lit(false), Column::or));
            return names.size() > 1 || names.contains(Quad.unionGraph) ? triples.merged(cluster) : triples;
        });
    }

    private static Column isIn(Node name) {
        if (Quad.isDefaultGraph(name)) {
            return col("g").isNull();
        }
        return Quad.isUnionGraph(name) ? col("g").isNotNull() : col("g").equalTo(TermText.of(name));
    }
}
