package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.udf;

import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.table.TableGraphs;

/** What the steps of one query share on the driver. */
final class Job {
    private final ReplicatedPlan replica;
    private final TableGraphs graphs;
    private final Cluster cluster;
    private final Shipper shipper;
    private int variables;

    Job(ReplicatedPlan replica, TableGraphs graphs, Cluster cluster) {
        this.replica = replica;
        this.graphs = graphs;
        this.cluster = cluster;
        this.shipper = replica.shipper(cluster);
    }

    ReplicatedPlan replica() {
        return replica;
    }

    TableGraphs graphs() {
        return graphs;
    }

    Cluster cluster() {
        return cluster;
    }

    Shipper shipper() {
        return shipper;
    }

    Rows unit() {
        return Rows.unit(cluster.spark());
    }

    /** A variable that no query can name. */
    Var fresh() {
        return Var.alloc(" " + variables++);
    }

    /** The rows, for more than one step to read. */
    Rows shared(Rows rows) {
        return rows.unit() ? rows : rows.over(cluster.shared(rows.data()));
    }

    /** The rows as they are now, if Spark could not compute these values for them again. */
    Rows fixedAfter(Dependencies inputs, Rows rows) {
        return Parts.expressions(inputs.values()).anyMatch(Value::changes)
                ? rows.over(cluster.fixed(rows.data()))
                : rows;
    }

    /** The query's t-norm. Spark has min of its own. */
    Column and(Column first, Column second) {
        Logic logic = replica.logic();
        UDF2<Double, Double, Double> norm = logic::and;
        return logic == Logic.GOEDEL
                ? least(first, second)
                : udf(norm, DataTypes.DoubleType).apply(first, second);
    }
}
