package org.furql.internal.spark.path;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.formula.Mapping;
import org.furql.internal.spark.table.TableGraphs;
import org.furql.internal.spark.table.TripleTable;
import org.furql.internal.spark.term.TermText;

/**
 * Where a search runs.
 *
 * @param perGraph whether it runs in each of the triples' graphs, from one {@linkplain #place place} to another
 */
public record SearchContext(TripleTable triples, boolean perGraph, TableGraphs graphs) {
    /** What stands for a node of a graph. */
    public static Column place(Column graph, Column node) {
        return concat(graph, lit(SearchEdge.IN_GRAPH), node);
    }

    /** For a node of a triple. */
    Column place(Column node) {
        return perGraph ? place(col("g"), node) : node;
    }

    /** The subjects and objects of all triples, which are the places that an empty path can stand on. */
    public Dataset<Row> places() {
        return triples.present(Var.alloc("any"))
                .select(explode(array(place(col("s")), place(col("o")))).as("place"))
                .distinct();
    }

    /** Those of some triples that are relationships to Cypher. */
    Dataset<Row> relationshipsAmong(Dataset<Row> edges) {
        UDF1<String, Boolean> isType = predicate -> Mapping.mayBeType(TermText.read(predicate));
        return edges.where(TermText.isResource(col("o"))
                        .and(udf(isType, DataTypes.BooleanType).apply(col("p"))))
                .join(graphs.nonNodes(), col("o").equalTo(col("term")), "left_anti")
                .join(graphs.nonNodes(), col("s").equalTo(col("term")), "left_anti");
    }
}
