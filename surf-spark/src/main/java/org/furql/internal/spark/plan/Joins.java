package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.plan.Variables;

/** SPARQL's join, in which an unbound variable agrees with any term, as Spark's joins on equal keys. */
record Joins(Job job) {
    private static final String RIGHT = "r_";

    Rows of(Rows left, Rows right, double threshold) {
        if (left.unit() || right.unit()) {
            return (left.unit() ? right : left).atLeast(threshold);
        }
        List<Var> shared =
                left.variables().stream().filter(right.variables()::contains).toList();
        if (shared.isEmpty() || shared.stream().anyMatch(variable -> isKey(variable, left, right))) {
            return onKeys(left, right).atLeast(threshold);
        }
        // Without a key, Spark would compare every row with every other. Mostly few rows lack this one.
        Var key = shared.get(0);
        Rows first = job.shared(left);
        Rows second = job.shared(right);
        List<Rows> parts = new ArrayList<>(List.of(onKeys(first.whereBound(key), second.whereBound(key))));
        if (!left.certain().contains(key)) {
            parts.add(onKeys(first.whereUnbound(key), second));
        }
        if (!right.certain().contains(key)) {
            parts.add(onKeys(first.whereBound(key), second.whereUnbound(key)));
        }
        return Rows.union(parts).atLeast(threshold);
    }

    /** The right side's column, in what {@link #beside} gives. */
    static Column right(String column) {
        return col(RIGHT + column);
    }

    /** Each left row beside each right row that has the same terms, or their lack, for the keys. Or else alone. */
    static Dataset<Row> beside(Rows left, Map<Var, Var> keys, Dataset<Row> right) {
        Column same = lit(true);
        for (Map.Entry<Var, Var> key : keys.entrySet()) {
            Column own = left.term(key.getKey());
            Column other = right(Rows.name(key.getValue()));
            same = same.and(left.certain().contains(key.getKey()) ? own.equalTo(other) : own.eqNullSafe(other));
        }
        return left.data().join(renamed(right), same, "left");
    }

    /**
     * Each left row beside each right row, or alone if there is none. Spark would run an outer join without keys by
     * broadcasting one side through the driver, so this is a product with one row of nulls in place of none.
     */
    Dataset<Row> besideAll(Rows left, Rows right) {
        Dataset<Row> rows = renamed(job.shared(right).data());
        Dataset<Row> nulls = rows.limit(1)
                .agg(count(lit(1)).as("rows"))
                .where(col("rows").equalTo(0))
                .select(Stream.of(rows.schema().fields())
                        .map(field -> lit(null).cast(field.dataType()).as(field.name()))
                        .toArray(Column[]::new));
        return left.data().crossJoin(rows.union(nulls));
    }

    /** Gives each row the values that a table has for its keys. The table has at most one row for them. */
    static Rows lookUp(Rows rows, Map<Var, Var> keys, Dataset<Row> table, Collection<Var> values) {
        Map<Var, Column> terms = rows.terms(rows.variables());
        values.forEach(value -> terms.put(value, right(Rows.name(value))));
        return Rows.select(beside(rows, keys, table), terms, rows.certain(), rows.degree(), rows.place());
    }

    /** Each variable as the key of the same name. */
    static Map<Var, Var> alike(Collection<Var> variables) {
        Map<Var, Var> keys = new LinkedHashMap<>();
        variables.forEach(variable -> keys.put(variable, variable));
        return keys;
    }

    /** The place of a left row's combination with a right one. */
    static Optional<Column> place(Rows left, Rows right) {
        return right.placed()
                ? Optional.of(concat(left.placeOrNone(), coalesce(right(Rows.PLACE), array().cast(Rows.PLACE_TYPE))))
                : left.place();
    }

    private Rows onKeys(Rows left, Rows right) {
        Column agreed = lit(true);
        Map<Var, Column> terms = left.terms(left.variables());
        for (Var variable : right.variables()) {
            Column own = left.term(variable);
            Column other = right(Rows.name(variable));
            if (left.variables().contains(variable)) {
                agreed = agreed.and(isKey(variable, left, right) ? own.equalTo(other) : Rows.agree(own, other));
            }
            terms.put(variable, left.certain().contains(variable) ? own : coalesce(own, other));
        }
        return Rows.select(
                left.data().join(renamed(right.data()), agreed),
                terms,
                Variables.plus(left.certain(), right.certain()),
                job.and(left.degree(), right(Rows.DEGREE)),
                place(left, right));
    }

    private static boolean isKey(Var variable, Rows left, Rows right) {
        return left.certain().contains(variable) && right.certain().contains(variable);
    }

    private static Dataset<Row> renamed(Dataset<Row> right) {
        return right.toDF(Stream.of(right.columns()).map(RIGHT::concat).toArray(String[]::new));
    }
}
