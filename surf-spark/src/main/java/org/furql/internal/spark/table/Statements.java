package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import org.apache.jena.sparql.core.Quad;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.spark.term.TermText;
import org.jspecify.annotations.Nullable;

/**
 * Quads as files have them, before their reifiers are resolved. One is {@code settled} where its degrees are already
 * those of {@code fz:degree} and its triples asserted, so that no import option applies to it.
 */
public final class Statements {
    public static final StructType SCHEMA =
            StructType.fromDDL("g string, s string, p string, o string, settled boolean");

    private Statements() {}

    public static Row of(Quad quad, boolean settled) {
        return RowFactory.create(
                graphOf(quad),
                TermText.of(quad.getSubject()),
                TermText.of(quad.getPredicate()),
                TermText.of(quad.getObject()),
                settled);
    }

    /** Null for the default graph. */
    public static @Nullable String graphOf(Quad quad) {
        return quad.isTriple() || quad.isDefaultGraph() ? null : TermText.of(quad.getGraph());
    }

    /** The quad of a row that starts as these do. */
    public static Quad quadOf(Row row) {
        return Quad.create(
                row.isNullAt(0) ? Quad.defaultGraphIRI : TermText.read(row.getString(0)),
                TermText.read(row.getString(1)),
                TermText.read(row.getString(2)),
                TermText.read(row.getString(3)));
    }

    /** Those of a table's triples, each in the graph that the column gives. */
    public static Dataset<Row> of(Dataset<Row> triples, Column graph) {
        return triples.select(
                graph.as("g"), col("s"), col("p"), col("o"), lit(true).as("settled"));
    }
}
