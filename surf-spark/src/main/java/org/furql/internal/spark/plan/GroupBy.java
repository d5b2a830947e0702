package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.count_distinct;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.physical.GroupingSpec;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Subplan;
import org.furql.internal.plan.Aggregation;
import org.furql.internal.plan.Dependencies;
import org.furql.internal.plan.Statement;
import org.furql.internal.plan.Value;
import org.furql.internal.plan.Variables;
import org.furql.internal.spark.cluster.SortedGroups;
import org.furql.internal.spark.expression.RowEvaluator;
import org.furql.internal.spark.expression.Slots;
import org.furql.internal.spark.query.ReplicatedPlan;
import org.furql.internal.spark.query.Shipper;
import org.furql.internal.spark.term.TermText;

/**
 * GROUP BY, with its aggregates and statements. Counts, the other aggregates and each statement give a table
 * with a row for each group, and those are joined.
 */
record GroupBy(Job job, GroupingSpec grouping) {
    Rows of(Pipeline pipeline, Scope scope) {
        // A cut on the groups says nothing about single rows.
        Scope inner = scope.withOwnThreshold();
        List<Statement> statements = grouping.statements();
        List<Aggregation.Computed> computed = grouping.aggregations().stream()
                .filter(Aggregation.Computed.class::isInstance)
                .map(Aggregation.Computed.class::cast)
                .toList();
        Rows input = new Pipelines(job).alone(pipeline, inner);
        input = input.only(Variables.plus(input.variables(), grouping.keys()));
        boolean counts = statements.isEmpty()
                || computed.size() < grouping.aggregations().size()
                || input.placed();
        if ((counts ? 1 : 0) + (computed.isEmpty() ? 0 : 1) + statements.size() > 1) {
            input = job.shared(input);
        }
        Map<Var, Var> keys = Joins.alike(grouping.keys());
        Rows groups = counts ? counts(input) : truths(0, input, inner);
        for (int position = counts ? 0 : 1; position < statements.size(); position++) {
            groups = Joins.lookUp(groups, keys, truths(position, input, inner).data(), List.of(Slots.truth(position)));
        }
        if (!statements.isEmpty()) {
            // A statement speaks only of groups that B matches, and the group then has the degree of its HAVING alone.
            groups = groups.whereBound(Slots.truth(0)).withDegree(lit(1.0));
        }
        return computed.isEmpty() ? groups : folds(groups, input, computed, inner);
    }

    /** Each group with its best degree, its first place and its counts. Without keys, there is one even for no rows. */
    private Rows counts(Rows input) {
        List<Column> results = new ArrayList<>();
        input.place().ifPresent(place -> results.add(min(place).as(Rows.PLACE)));
        Map<Var, Column> terms = input.terms(grouping.keys());
        for (Aggregation aggregation : grouping.aggregations()) {
            if (aggregation instanceof Aggregation.Count count) {
                results.add(TermText.ofCount(counted(count, input)).as(Rows.name(count.variable())));
                terms.put(count.variable(), col(Rows.name(count.variable())));
            }
        }
        Dataset<Row> groups = input.data()
                .groupBy(keys(input))
                .agg(coalesce(max(input.degree()), lit(1.0)).as(Rows.DEGREE), results.toArray(Column[]::new));
        return Rows.select(
                groups,
                terms,
                input.certain(),
                input.degree(),
                input.place().map(first -> coalesce(first, array().cast(Rows.PLACE_TYPE))));
    }

    private static Column counted(Aggregation.Count count, Rows input) {
        Column counts = count.required()
                .map(required -> input.term(required).isNotNull())
                .orElse(lit(true));
        return count.distinct()
                .map(variables -> count_distinct(when(counts, joined(variables, input))))
                .orElse(count_if(counts));
    }

    private static Column joined(List<Var> variables, Rows input) {
        return concat_ws(
                "\t",
                variables.stream()
                        .map(each -> coalesce(input.term(each), lit("")))
                        .toArray(Column[]::new));
    }

    /** Each group with one statement's truth. A row that leaves x unbound makes a group, and has no x to count. */
    private Rows truths(int position, Rows input, Scope scope) {
        Statement statement = grouping.statements().get(position);
        Set<Var> members = Variables.plus(grouping.keys(), statement.over());
        Subplan a = Subplan.of(statement.pattern(), grouping.subplans());
        Set<Var> read = Variables.plus(members, a.pipeline().arguments());
        read.removeIf(
                variable -> !members.contains(variable) && !input.variables().contains(variable));
        Var degreeA = job.fresh();
        Rows rows = new Pipelines(job).withBestMatch(a, degreeA, input.only(read), scope);
        Column bound =
                statement.over().stream().map(x -> rows.term(x).isNotNull()).reduce(lit(true), Column::and);
        Column[] keys = keys(rows);
        Dataset<Row> degrees = rows.data()
                .groupBy(members.stream().map(rows::term).toArray(Column[]::new))
                .agg(
                        max(rows.degree()).as("b"),
                        coalesce(max(rows.term(degreeA).cast(DataTypes.DoubleType)), lit(0.0))
                                .as("a"))
                .select(ArrayUtils.addAll(keys, when(bound, col("b")).as("b"), col("a")));
        Shipper.Maker<Statement> shipped = job.replica().reference(statement, Statement.class);
        int keyCount = keys.length;
        Shipper shipper = job.shipper();
        Var truth = Slots.truth(position);
        Dataset<Row> truths = SortedGroups.of(degrees, keys.length, 2, schema(List.of(truth)), results -> {
            ReplicatedPlan replica = shipper.replica();
            return new Truths(keyCount, shipped.make(replica), replica.logic(), results);
        });
        Map<Var, Column> terms = rows.terms(grouping.keys());
        terms.put(truth, col(Rows.name(truth)));
        return Rows.select(truths, terms, input.certain(), lit(1.0), Optional.empty());
    }

    private Rows folds(Rows groups, Rows input, List<Aggregation.Computed> computed, Scope scope) {
        List<Value> arguments =
                computed.stream().map(Aggregation.Computed::argument).toList();
        Lookups.Operands ready = new Expressions(job, grouping.subplans(), scope)
                .ready(job.replica().references(arguments, Value.class), input);
        Column[] keys = keys(input);
        Dataset<Row> rows = ready.rows()
                .data()
                .select(ArrayUtils.addAll(
                        keys, input.placeOrNone().as(Rows.PLACE), ready.cells().as("cells"), input.degree()));
        Shipper.Maker<List<Aggregation.Computed>> shipped =
                job.replica().references(computed, Aggregation.Computed.class);
        int keyCount = keys.length;
        Shipper shipper = job.shipper();
        List<String> names = ready.names();
        Var folded = job.fresh();
        List<Var> values = Stream.concat(computed.stream().map(Aggregation::variable), Stream.of(folded))
                .toList();
        Dataset<Row> table = SortedGroups.of(rows, keys.length, 3, schema(values), results -> {
            ReplicatedPlan replica = shipper.replica();
            return new Folds(keyCount, shipped.make(replica), new RowEvaluator(replica, names), results);
        });
        Rows joined = job.fixedAfter(
                Dependencies.ofValues(arguments), Joins.lookUp(groups, Joins.alike(grouping.keys()), table, values));
        for (Aggregation.Computed aggregation : computed) {
            String ofNone = TermText.orNull(aggregation.aggregator().getValueEmpty());
            Var result = aggregation.variable();
            joined = joined.with(
                    result, when(joined.term(folded).isNull(), ofNone).otherwise(joined.term(result)), false);
        }
        return joined;
    }

    private Column[] keys(Rows rows) {
        return grouping.keys().stream().map(rows::term).toArray(Column[]::new);
    }

    private StructType schema(List<Var> results) {
        StructType schema = new StructType();
        for (Var variable : Variables.plus(grouping.keys(), results)) {
            schema = schema.add(Rows.name(variable), DataTypes.StringType);
        }
        return schema;
    }
}
