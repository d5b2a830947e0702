package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.path.EdgeTests;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.term.TermText;

/** The rows that a plan starts from: the triples of a pattern, and those of VALUES. */
record Scans(Job job, Scope scope) {
    Rows of(Edge edge) {
        Triple triple = edge.triple();
        Node predicate = triple.getPredicate();
        Scan scan = new Scan(
                        edge.role() instanceof Role.Relationship
                                ? scope.triples().relationships(predicate)
                                : scope.triples().present(predicate))
                .match(triple.getSubject(), col("s"))
                .match(predicate, col("p"))
                .match(triple.getObject(), col("o"));
        scope.graph().ifPresent(graph -> scan.match(graph, col("g")));
        edge.reifiers().forEach(reifier -> scan.matchEach(reifier, col("reifiers.node")));
        if (edge.role() instanceof Role.Relationship role) {
            scan.match(role.twin(), col("twin"));
            if (role.test().isPresent()) {
                return scan.rows(tested(edge));
            }
        }
        return scan.rows(edge.role().equals(Role.GRADED) ? col("degree") : lit(1.0));
    }

    private Column tested(Edge edge) {
        Shipper.Maker<Edge> shipped = job.replica().reference(edge, Edge.class);
        Shipper.Shipped<DoubleUnaryOperator> test =
                job.shipper().ship(replica -> EdgeTests.of(shipped.make(replica).role(), replica.logic()));
        UDF1<Double, Double> graded = degree -> test.get().applyAsDouble(degree);
        return udf(graded, DataTypes.DoubleType).apply(col("degree"));
    }

    Rows of(Plan.Table table) {
        StructType schema = new StructType();
        Map<Var, Column> terms = new LinkedHashMap<>();
        for (Var variable : table.variables()) {
            schema = schema.add(Rows.name(variable), DataTypes.StringType);
            terms.put(variable, col(Rows.name(variable)));
        }
        List<Row> rows = table.rows().stream()
                .map(row -> RowFactory.create(table.variables().stream()
                        .map(row::get)
                        .map(TermText::orNull)
                        .toArray()))
                .toList();
        return Rows.select(
                job.cluster().spark().createDataFrame(rows, schema),
                terms,
                table.certainOutputs(),
                lit(1.0),
                Optional.empty());
    }
}
