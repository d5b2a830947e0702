package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.bool_or;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.explode_outer;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.formula.Mapping;
import org.furql.internal.score.Degrees;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.SortedGroups;
import org.furql.internal.spark.term.TermText;

/**
 * Each asserted triple of each graph once, with its degree and its reifiers. A triple of degree 0 is listed too, and so
 * are those that make up a reifier. Terms are {@link TermText}, and the default graph is null.
 */
public record TripleTable(Dataset<Row> rows, TableCensus census) {
    private static final String REIFIERS = "array<struct<node: string, degree: double, quantities: array<string>>>";

    /** A reifier without a degree of its own has null, and so has a triple without reifiers for its list. */
    static final StructType SCHEMA =
            StructType.fromDDL("g string, s string, p string, o string, degree double, reifiers " + REIFIERS);

    /**
     * Resolves {@link Statements}. One shuffle brings each reifier's parts together, and a second one brings the
     * reifiers to their triples, for the predicates that have any.
     */
    public static TripleTable of(Dataset<Row> statements, Grading.Maker grading, Cluster cluster) {
        Dataset<Row> resolved = cluster.kept(SortedGroups.of(
                statements, 2, 2, SubjectReader.RESULTS, results -> new SubjectReader(grading.make(), results)));
        TableCensus census = TableCensus.of(resolved);
        Column reified = col("p").isInCollection(census.predicates().entrySet().stream()
                .filter(predicate -> predicate.getValue().reified())
                .map(Map.Entry::getKey)
                .toList());
        Dataset<Row> crisp = resolved.where(not(reified))
                .select(
                        col("g"),
                        col("s"),
                        col("p"),
                        col("o"),
                        lit(1.0).as("degree"),
                        lit(null).cast(REIFIERS).as("reifiers"));
        Column reifier = struct(col("reifier").as("node"), col("degree"), col("quantities"));
        Dataset<Row> fuzzy = resolved.where(reified)
                .groupBy("g", "s", "p", "o")
                .agg(
                        bool_or(col("asserted")).as("asserted"),
                        coalesce(max("degree"), lit(1.0)).as("degree"),
                        collect_list(when(col("reifier").isNotNull(), reifier)).as("reifiers"))
                .where(col("asserted"))
                .drop("asserted")
                .withColumn("reifiers", when(size(col("reifiers")).gt(0), col("reifiers")));
        return new TripleTable(crisp.union(cluster.kept(fuzzy)), census);
    }

    /** Those of one predicate, or for a variable all. */
    public Dataset<Row> with(Node predicate) {
        if (predicate.isVariable()) {
            return rows;
        }
        String text = TermText.of(predicate);
        Dataset<Row> own = rows.where(col("p").equalTo(text));
        boolean saved = List.of(rows.columns()).contains(SavedTable.FOLDER);
        return saved ? own.where(col(SavedTable.FOLDER).equalTo(SavedTable.folderOf(text))) : own;
    }

    /** The same for those that are in the fuzzy graph. */
    public Dataset<Row> present(Node predicate) {
        return with(predicate).where(col("degree").geq(Degrees.TOLERANCE));
    }

    /** The relationships of a predicate: one for each reifier, which is the {@code twin}, and with its own degree. */
    public Dataset<Row> relationships(Node predicate) {
        return present(predicate)
                .withColumn("reifier", explode_outer(col("reifiers")))
                .withColumn("twin", coalesce(col("reifier.node"), TermText.constant(Mapping.NOTHING)))
                .withColumn("degree", coalesce(col("reifier.degree"), col("degree")))
                .where(col("degree").geq(Degrees.TOLERANCE));
    }

    /** The triples of some graphs, which keep their names. */
    public TripleTable where(Column graphs) {
        return new TripleTable(rows.where(graphs), census);
    }

    /** All as one default graph, in which a reifier counts wherever it or its parts came from. */
    TripleTable merged(Cluster cluster) {
        return of(Statements.of(rows, lit(null).cast(DataTypes.StringType)), Grading::standard, cluster);
    }
}
