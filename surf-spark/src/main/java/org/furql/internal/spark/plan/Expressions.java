package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array_append;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.posexplode;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.expression.Arq;
import org.furql.internal.expression.EqualityHash;
import org.furql.internal.formula.TermValues;
import org.furql.internal.physical.HashValue;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;
import org.furql.internal.spark.expression.RowEvaluator;
import org.furql.internal.spark.expression.RowGrader;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.query.Shipper.Shipped;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.value.Values;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * Filters, assignments and UNWIND, as functions that Spark calls for each row. They are declared nondeterministic, so
 * that Spark neither calls them twice nor moves them to rows for which they might fail.
 */
record Expressions(Job job, List<Subplan> subplans, Scope scope) {
    private static final DataType TERMS = DataTypes.createArrayType(DataTypes.StringType);

    /** Computes something for the row that an evaluator has read. */
    private interface Computation<T> extends Serializable {
        DoubleFunction<T> prepare(ReplicatedPlan replica, RowEvaluator evaluator);
    }

    /** Lowers each row to the least degree that the conditions may have. */
    Rows filter(List<Condition> conditions, Rows rows) {
        Shipper.Maker<List<Condition>> shipped = job.replica().references(conditions, Condition.class);
        Dependencies inputs = Dependencies.of(conditions);
        Lookups.Operands ready = new Lookups(job, subplans)
                .ready(rows, inputs, replica -> Dependencies.of(shipped.make(replica)), scope);
        Column lowered = computed(ready, DataTypes.DoubleType, (replica, evaluator) -> {
            RowGrader grader = evaluator.grader(new Condition.And(shipped.make(replica)));
            return degree -> replica.logic().and(degree, grader.least(degree));
        });
        return job.fixedAfter(
                inputs, ready.rows().withDegree(lowered).only(rows.variables()).atLeast(scope.threshold()));
    }

    /** Gives variables their values. One that is bound already must have that value. */
    Rows assign(List<Assignment> assignments, Rows given) {
        List<Var> targets = assignments.stream().map(Assignment::variable).toList();
        List<Value> values = assignments.stream().map(Assignment::value).toList();
        Rows rows = given;
        int from = 0;
        while (from < values.size()) {
            int until = from + 1;
            Optional<Var> source = values.get(from).asVariable();
            if (source.isPresent()) {
                rows = rows.bind(targets.get(from), source.get());
            } else if (values.get(from).expr().isConstant()) {
                rows = bind(
                        rows,
                        targets.get(from),
                        TermText.constant(values.get(from).expr().getConstant().asNode()));
            } else {
                // Values share a call up to one that needs a lookup. Cypher looks things up between any two.
                while (until < values.size()
                        && job.replica().query().fudge().isEmpty()
                        && !Lookups.areNeeded(Dependencies.ofValues(values.subList(until, until + 1)))) {
                    until++;
                }
                rows = compute(values.subList(from, until), targets.subList(from, until), rows);
            }
            from = until;
        }
        return rows;
    }

    /** See {@link HashValue}. A row whose hash is unbound meets every other. */
    Rows hash(HashValue hash, Rows rows) {
        Shipper.Maker<List<Value>> shipped = job.replica().references(List.of(hash.value()), Value.class);
        boolean cypher = hash.cypher();
        Lookups.Operands ready = ready(shipped, rows);
        Column code = computed(ready, DataTypes.IntegerType, (replica, evaluator) -> {
            DoubleToIntFunction codes = evaluator.hashes(shipped.make(replica).get(0), cypher);
            return codes::applyAsInt;
        });
        Rows hashed = ready.rows().with(hash.hash(), code, true);
        Column own = hashed.term(hash.hash());
        return hashed.where(own.notEqual(EqualityHash.OF_ERROR))
                .with(hash.hash(), when(own.notEqual(EqualityHash.ANY), own).cast(DataTypes.StringType), false);
    }

    Rows unwind(Plan.Unwind unwind, Rows rows) {
        Shipper.Maker<List<Value>> list = job.replica().references(unwind.values(), Value.class);
        Lookups.Operands ready = ready(list, rows);
        Column elements = computed(ready, TERMS, (replica, evaluator) -> {
            Value value = list.make(replica).get(0);
            DoubleFunction<Binding> view = evaluator.view(List.of(value));
            return degree -> {
                NodeValue whole = Arq.value(value, view.apply(degree), evaluator.functions());
                return Values.elements(TermValues.value(whole == null ? null : whole.asNode(), evaluator::graph))
                        .stream()
                        .map(element -> Values.isNull(element) ? null : TermText.of(TermValues.term(element)))
                        .toArray(String[]::new);
            };
        });
        Dataset<Row> each = ready.rows().data().withColumn("list", elements).select(col("*"), posexplode(col("list")));
        Map<Var, Column> terms = rows.terms(rows.variables());
        terms.put(unwind.element(), col("col"));
        Column place = array_append(rows.placeOrNone(), col("pos").cast(DataTypes.LongType));
        return job.fixedAfter(
                Dependencies.ofValues(List.of(unwind.list())),
                Rows.select(each, terms, rows.certain(), rows.degree(), Optional.of(place)));
    }

    /** The rows, ready for some values that executors find for themselves. */
    Lookups.Operands ready(Shipper.Maker<List<Value>> values, Rows rows) {
        return new Lookups(job, subplans)
                .ready(
                        rows,
                        Dependencies.ofValues(values.make(job.replica())),
                        replica -> Dependencies.ofValues(values.make(replica)),
                        scope);
    }

    private Rows compute(List<Value> computed, List<Var> targets, Rows given) {
        Shipper.Maker<List<Value>> values = job.replica().references(computed, Value.class);
        Lookups.Operands looked = ready(values, given);
        Lookups.Operands ready =
                new Lookups.Operands(looked.rows(), List.copyOf(Variables.plus(looked.read(), targets)));
        List<String> names = List.copyOf(Var.varNames(targets));
        Column results = computed(ready, TERMS, (replica, evaluator) -> {
            List<Value> own = values.make(replica);
            DoubleFunction<Binding> view = evaluator.view(own);
            return degree -> assignAll(own, Var.varList(names), view.apply(degree), evaluator);
        });
        Dataset<Row> data = ready.rows().data().withColumn("results", results);
        Map<Var, Column> terms = given.terms(given.variables());
        List<Var> fresh = targets.stream().map(target -> job.fresh()).toList();
        IntStream.range(0, fresh.size())
                .forEach(i -> terms.put(fresh.get(i), col("results").getItem(i)));
        Set<Var> certain = new HashSet<>(given.certain());
        IntStream.range(0, fresh.size())
                .filter(i -> computed.get(i).isCertain(given.certain()))
                .forEach(i -> certain.add(fresh.get(i)));
        Rows rows = job.fixedAfter(
                Dependencies.ofValues(values.make(job.replica())),
                Rows.select(data, terms, certain, given.degree(), given.place()));
        for (int i = 0; i < fresh.size(); i++) {
            rows = rows.bind(targets.get(i), fresh.get(i));
        }
        return rows.without(fresh);
    }

    private static @Nullable String[] assignAll(
            List<Value> values, List<Var> targets, Binding row, RowEvaluator evaluator) {
        @Nullable String[] texts = new String[values.size()];
        for (int i = 0; i < texts.length; i++) {
            NodeValue value = Arq.value(values.get(i), row, evaluator.functions());
            if (value != null) {
                evaluator.assign(targets.get(i), value.asNode());
                texts[i] = TermText.of(value.asNode());
            }
        }
        return texts;
    }

    private Rows bind(Rows rows, Var target, Column term) {
        Var source = job.fresh();
        return rows.with(source, term, true).bind(target, source).without(Set.of(source));
    }

    private <T> Column computed(Lookups.Operands ready, DataType type, Computation<T> computation) {
        List<String> names = ready.names();
        Shipped<UDF2<Seq<String>, Double, T>> prepared = job.shipper().ship(replica -> {
            RowEvaluator evaluator = new RowEvaluator(replica, names);
            DoubleFunction<T> result = computation.prepare(replica, evaluator);
            return (cells, degree) -> {
                evaluator.read(cells::apply);
                return result.apply(degree);
            };
        });
        UDF2<Seq<String>, Double, T> call = (cells, degree) -> prepared.get().call(cells, degree);
        return udf(call, type)
                .asNondeterministic()
                .apply(ready.cells(), ready.rows().degree());
    }
}
