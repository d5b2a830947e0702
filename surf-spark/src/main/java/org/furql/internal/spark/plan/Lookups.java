package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.formula.Formula;
import org.furql.internal.formula.TermValues;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.spark.expression.KnownGraph;
import org.furql.internal.spark.expression.Slots;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.table.TableFacts;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.store.Fz;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Joins to each row what its conditions and values will ask of the graph: matches, properties, and what is a node. */
record Lookups(Job job, List<Subplan> subplans) {
    /** Rows, and those of their variables that an executor needs to evaluate something for them. */
    record Operands(Rows rows, List<Var> read) {
        List<String> names() {
            return List.copyOf(Var.varNames(read));
        }

        Column cells() {
            return array(read.stream().map(rows::term).toArray(Column[]::new)).cast("array<string>");
        }
    }

    static boolean areNeeded(Dependencies inputs) {
        return !inputs.patterns().isEmpty()
                || !inputs.properties().isEmpty()
                || !inputs.nodeTests().isEmpty()
                || Descriptions.areAskedFor(inputs.values());
    }

    /** The maker gives executors the same inputs. */
    Operands ready(Rows given, Dependencies inputs, Shipper.Maker<Dependencies> shipped, Scope scope) {
        Rows rows = given;
        Map<Value.Property, Var> properties = new HashMap<>();
        for (Value value : inputs.values()) {
            for (Var variable : value.expr().getVarsMentioned()) {
                if (value.holes().get(variable) instanceof Value.Property property
                        && !rows.variables().contains(variable)) {
                    Var earlier = properties.putIfAbsent(property, variable);
                    rows = earlier == null
                            ? withProperty(rows, property, variable, scope)
                            : rows.bind(variable, earlier);
                }
            }
        }
        List<Var> operands = rows.variables().stream()
                .filter(variable -> inputs.variables().contains(variable)
                        || !given.variables().contains(variable))
                .toList();
        for (Var variable : inputs.nodeTests()) {
            Var excluded = Slots.nonNode(variable);
            Dataset<Row> table = job.graphs().nonNodes().select(col("term").as(Rows.name(excluded)));
            rows = Joins.lookUp(rows, Map.of(variable, excluded), table, List.of(excluded));
        }
        for (Plan pattern : inputs.patterns()) {
            rows = new Pipelines(job)
                    .withBestMatch(
                            Subplan.of(pattern, subplans),
                            Slots.match(job.replica().numberOf(pattern)),
                            rows,
                            scope);
        }
        if (Descriptions.areAskedFor(inputs.values()) || mayCompareRelationships(inputs)) {
            rows = new Descriptions(job)
                    .of(rows, operands, replica -> shipped.make(replica).values());
        }
        return new Operands(
                rows,
                rows.variables().stream()
                        .filter(variable -> operands.contains(variable)
                                || Slots.isTruth(variable)
                                || !given.variables().contains(variable))
                        .toList());
    }

    /** A relationship's identity and degree depend on its twins, and any formula may be given one. */
    private boolean mayCompareRelationships(Dependencies inputs) {
        return job.replica().makesRelationships()
                && inputs.values().stream()
                        .anyMatch(value -> value.expr() instanceof Formula formula
                                && !formula.has(Formula.Trait.RELATIONSHIP)
                                && !value.holes().keySet().containsAll(formula.getVarsMentioned()));
    }

    private static Rows withProperty(Rows rows, Value.Property property, Var value, Scope scope) {
        String key = TermText.of(property.key());
        UDF2<Seq<String>, Seq<String>, @Nullable String> read = (literals, lists) -> {
            if (literals.size() == 1 && lists.isEmpty()) {
                return literals.head();
            }
            Object whole = KnownGraph.value(
                    TermText.read(key), CollectionConverters.asJava(literals), CollectionConverters.asJava(lists));
            return Values.isNull(whole) ? null : TermText.of(TermValues.term(whole));
        };
        Column isList = col("p").notEqual(key);
        Dataset<Row> table = scope.triples()
                .present(property.key())
                .where(TermText.isLiteral(col("o")))
                .union(scope.triples().with(Fz.LIST).where(TableFacts.isListOf(property.key())))
                .groupBy(col("s").as(Rows.name(property.holder())))
                .agg(udf(read, DataTypes.StringType)
                        .apply(collect_list(when(not(isList), col("o"))), collect_list(when(isList, col("o"))))
                        .as(Rows.name(value)));
        return Joins.lookUp(rows, Joins.alike(List.of(property.holder())), table, List.of(value));
    }
}
