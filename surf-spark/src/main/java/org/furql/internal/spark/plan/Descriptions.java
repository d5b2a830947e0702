package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.vocabulary.RDF;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.formula.Formula;
import org.furql.internal.plan.Parts;
import org.furql.internal.plan.Value;
import org.furql.internal.spark.expression.KnownGraph;
import org.furql.internal.spark.expression.RequiredLookups;
import org.furql.internal.spark.expression.RowEvaluator;
import org.furql.internal.spark.expression.Slots;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.query.Shipper.Shipped;
import org.furql.internal.spark.table.TripleTable;
import org.furql.internal.spark.term.TermText;
import scala.collection.Seq;

/** Joins to each row the labels, properties and relationships that make its {@link KnownGraph}. */
record Descriptions(Job job) {
    static boolean areAskedFor(List<Value> values) {
        return Parts.expressions(values)
                .anyMatch(expr -> expr instanceof Formula formula
                        && (formula.has(Formula.Trait.DESCRIBES) || formula.has(Formula.Trait.PATH)));
    }

    /** The rows with {@link Slots#FACTS} about all that some variables hold, and that some values make of those. */
    Rows of(Rows given, List<Var> variables, Shipper.Maker<List<Value>> values) {
        Rows rows = job.shared(given);
        Column[] keys =
                variables.stream().map(variable -> col(Rows.name(variable))).toArray(Column[]::new);
        Dataset<Row> wanted = job.cluster().shared(wanted(rows, variables, values));
        if (wanted.isEmpty()) {
            return rows;
        }
        TripleTable graph = job.graphs().defaultGraph();
        Var any = Var.alloc("any");
        Dataset<Row> holders = wanted;
        List<Dataset<Row>> facts = new ArrayList<>();
        if (job.replica().makesRelationships()) {
            Dataset<Row> twins = job.cluster()
                    .shared(wanted.join(
                            graph.relationships(any)
                                    .where(TermText.isResource(col("o")))
                                    .select("s", "p", "o", "twin", "degree"),
                            col("want").equalTo(TermText.ofTriple(col("s"), col("p"), col("o")))));
            facts.add(facts(twins, keys, col("want"), lit(KnownGraph.TWIN), col("twin"), col("degree")));
            holders = holders.union(twins.select(ArrayUtils.add(keys, col("twin"))))
                    .distinct();
        }
        Dataset<Row> described = graph.present(any)
                .where(TermText.isLiteral(col("o")).or(col("p").equalTo(TermText.constant(RDF.Nodes.type))))
                .select("s", "p", "o");
        facts.add(facts(holders, keys, col("want")));
        facts.add(facts(holders.join(described, col("want").equalTo(col("s"))), keys, col("s"), col("p"), col("o")));
        Dataset<Row> table = facts.stream()
                .reduce(Dataset::union)
                .orElseThrow()
                .groupBy(keys)
                .agg(concat_ws("\n", collect_list(col("fact"))).as(Rows.name(Slots.FACTS)));
        return Joins.lookUp(rows, Joins.alike(variables), table, List.of(Slots.FACTS));
    }

    /** Each distinct combination of the variables' terms, with each of its {@link RequiredLookups}. */
    private Dataset<Row> wanted(Rows rows, List<Var> variables, Shipper.Maker<List<Value>> values) {
        Lookups.Operands operands = new Lookups.Operands(rows, variables);
        List<String> names = operands.names();
        Shipped<Function<Seq<String>, Set<String>>> lookups = job.shipper().ship(replica -> {
            RowEvaluator evaluator = new RowEvaluator(replica, names);
            List<Var> read = Var.varList(names);
            List<Expr> expressions = Parts.expressions(values.make(replica)).toList();
            return cells -> {
                evaluator.read(cells::apply);
                return RequiredLookups.of(evaluator, read, expressions);
            };
        });
        UDF1<Seq<String>, String[]> list = cells -> lookups.get().apply(cells).toArray(String[]::new);
        Column each = explode(udf(list, DataTypes.createArrayType(DataTypes.StringType))
                .asNondeterministic()
                .apply(operands.cells()));
        return Rows.of(rows.data(), rows.terms(variables), lit(1.0))
                .data()
                .distinct()
                .withColumn("want", each)
                .drop(Rows.DEGREE);
    }

    private static Dataset<Row> facts(Dataset<Row> rows, Column[] keys, Column... fields) {
        return rows.select(ArrayUtils.add(keys, concat_ws("\t", fields).as("fact")));
    }
}
