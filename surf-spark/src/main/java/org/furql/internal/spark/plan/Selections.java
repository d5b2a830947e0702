package org.furql.internal.spark.plan;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.expressions.Window;
import org.furql.internal.physical.Distinct;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Select;
import org.furql.internal.physical.Sort;
import org.furql.internal.physical.SortKey;
import org.furql.internal.physical.Stage;
import org.furql.internal.plan.Variables;

/** The steps that end a query or a subquery: DISTINCT, the ranking, OFFSET and LIMIT. */
record Selections(Job job, Scope scope) {
    /** Where they are ranked, the rows come in their order, and have their places. */
    Rows select(Select select) {
        Pipeline input = select.input();
        if (select.limit() == 0) {
            return job.unit().where(lit(false));
        }
        Optional<Sort> sort = sortOf(input);
        if (sort.isPresent()) {
            return sorted(sort.get(), input.results(), select.offset());
        }
        Rows rows = rowsOf(input);
        boolean sortedBeforeDistinct = input.stages().stream()
                .anyMatch(stage -> stage.operation() instanceof Distinct distinct
                        && sortOf(distinct.input()).isPresent());
        // Spark may compute rows twice, so even a slice of rows in no order must be the same each time.
        return sortedBeforeDistinct || select.offset() > 0 || select.limit() < Long.MAX_VALUE
                ? new Sorts(job, RowRanking.byPlace(job.shipper()), select.offset(), select.end())
                        .of(rows, List.copyOf(input.results()), List.of())
                : rows;
    }

    /** The columns of the rows that the sort gives, after so many first ones. */
    Rows sorted(Sort sort, Set<Var> columns, long offset) {
        List<Var> keys = sort.keys().stream().map(SortKey::variable).toList();
        Rows rows = rowsOf(sort.input()).only(Variables.plus(columns, keys));
        if (job.replica().makesRelationships() && !keys.isEmpty()) {
            rows = new Descriptions(job).of(rows, keys.stream().distinct().toList(), replica -> List.of());
        }
        return new Sorts(job, RowRanking.byKeysAndDegree(job.shipper(), sort.keys()), offset, sort.wanted())
                .of(rows, List.copyOf(columns), keys);
    }

    /** Each answer at its best degree, once for each combination of whatever else ORDER BY reads. */
    Rows distinct(Distinct distinct) {
        Rows rows = rowsOf(distinct.input()).only(distinct.reads());
        Rows variants = rows.over(rows.data()
                .groupBy(rows.variables().stream().map(rows::term).toArray(Column[]::new))
                .agg(
                        max(rows.degree()).as(Rows.DEGREE),
                        rows.place().stream()
                                .map(place -> min(place).as(Rows.PLACE))
                                .toArray(Column[]::new))
                .where(rows.degree().isNotNull()));
        Column[] columns = distinct.columns().stream().map(rows::term).toArray(Column[]::new);
        return distinct.variants().isEmpty()
                ? variants
                : variants.withDegree(max(rows.degree()).over(Window.partitionBy(columns)));
    }

    private Rows rowsOf(Pipeline input) {
        return new Pipelines(job).alone(input, scope).atLeast(scope.threshold());
    }

    /** A sort is the only stage of its pipeline. */
    private static Optional<Sort> sortOf(Pipeline pipeline) {
        return pipeline.stages().stream()
                .map(Stage::operation)
                .filter(Sort.class::isInstance)
                .map(Sort.class::cast)
                .findAny();
    }
}
