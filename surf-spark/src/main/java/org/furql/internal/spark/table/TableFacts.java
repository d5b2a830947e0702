package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.bool_and;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.udf;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.formula.Mapping;
import org.furql.internal.formula.TermValues;
import org.furql.internal.plan.GraphFacts;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ListOrder;
import org.furql.internal.store.scan.GraphRef;

/** Finds out facts about the default graph, each with a job or two. */
public final class TableFacts implements GraphFacts {
    private final TableGraphs graphs;

    public TableFacts(TableGraphs graphs) {
        this.graphs = graphs;
    }

    @Override
    public boolean mayHave(Node predicate) {
        TableCensus census = graphs.census();
        return graphs.defaultRef().equals(GraphRef.DEFAULT)
                ? census.hasInDefaultGraph(predicate)
                : census.has(predicate);
    }

    @Override
    public boolean linksNodes(Node predicate) {
        Dataset<Row> triples = graphs.defaultGraph().with(predicate);
        return Mapping.mayBeType(predicate)
                && hasNone(predicate, triples.where(not(TermText.isResource(col("o")))))
                && hasNone(
                        predicate,
                        nonNodesAmong(triples.select(
                                explode(array(col("s"), col("o"))).as("end"))));
    }

    @Override
    public boolean describesNodes(Node predicate, Node object) {
        Dataset<Row> triples = graphs.defaultGraph()
                .with(predicate)
                .where(object.isVariable() ? lit(true) : col("o").equalTo(TermText.of(object)));
        return !Mapping.isScaffolding(predicate)
                && hasNone(predicate, nonNodesAmong(triples.select(col("s").as("end"))));
    }

    @Override
    public boolean isSingle(Node key) {
        Dataset<Row> holders = graphs.defaultGraph()
                .with(key)
                .groupBy("s")
                .agg(
                        count(lit(1)).as("values"),
                        bool_and(TermText.isLiteral(col("o"))).as("literal"));
        return hasNone(Fz.LIST, graphs.defaultGraph().with(Fz.LIST).where(isListOf(key)))
                && hasNone(key, holders.where(col("values").gt(1).or(not(col("literal")))));
    }

    @Override
    public boolean isPlain(Node key) {
        UDF1<String, Boolean> rivalled = text -> {
            Node value = TermText.read(text);
            return value.isLiteral() && !TermValues.isPlain(value);
        };
        return hasNone(
                key,
                graphs.defaultGraph()
                        .with(key)
                        .where(udf(rivalled, DataTypes.BooleanType).apply(col("o"))));
    }

    @Override
    public boolean isSeekable(Node key) {
        Column isEmptyList = col("o").equalTo(TermText.of(new ListOrder(key, List.of()).literal()));
        return isPlain(key)
                && hasNone(Fz.LIST, graphs.defaultGraph().with(Fz.LIST).where(isEmptyList));
    }

    /** Whether a triple of {@code fz:list} notes a list for the key. */
    public static Column isListOf(Node key) {
        String wanted = TermText.of(key);
        UDF1<String, Boolean> test = text -> ListOrder.of(TermText.read(text))
                .filter(list -> TermText.of(list.key()).equals(wanted))
                .isPresent();
        return udf(test, DataTypes.BooleanType).apply(col("o"));
    }

    private Dataset<Row> nonNodesAmong(Dataset<Row> ends) {
        return ends.join(graphs.nonNodes(), col("end").equalTo(col("term")), "left_semi");
    }

    /** The exceptions are among the predicate's triples. */
    private boolean hasNone(Node predicate, Dataset<Row> exceptions) {
        return !mayHave(predicate) || exceptions.isEmpty();
    }
}
