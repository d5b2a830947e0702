package org.furql.internal.spark.command;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.furql.internal.console.Result;
import org.furql.internal.console.WrongCall;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.results.CsvAnswers;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Locations;
import org.furql.internal.spark.plan.Evaluation;
import org.furql.internal.spark.term.TermText;
import org.furql.internal.table.FormulaGuard;
import org.jspecify.annotations.Nullable;

/**
 * {@code --out}: a folder of files that the executors write, which hold the answers in order when they are read in the
 * order of their names.
 *
 * @param csv the kind of CSV, or none for Parquet
 */
record AnswerFiles(Path folder, Optional<ResultFormat> csv) {
    static AnswerFiles at(String name, ResultFormat format, Cluster cluster) {
        boolean saysCsv = format == ResultFormat.CSV || format == ResultFormat.SPARQL_CSV;
        if (!saysCsv && format != ResultFormat.TEXT) {
            throw new WrongCall("--out writes Parquet or CSV, and not " + format);
        }
        boolean namesCsv = name.matches("(?is).*\\.csv/*");
        return new AnswerFiles(
                Locations.vacant(name, cluster.hadoop()),
                saysCsv ? Optional.of(format) : Optional.of(ResultFormat.CSV).filter(any -> namesCsv));
    }

    Result write(Evaluation evaluation) {
        CompiledQuery query = evaluation.query();
        String[] names = Stream.concat(query.columns().stream(), Stream.of(query.degreeColumn()))
                .map(Var::getVarName)
                .toArray(String[]::new);
        Dataset<Row> answers = evaluation.answers();
        if (csv.isEmpty()) {
            answers.toDF(names).write().parquet(folder.toString());
        } else {
            writeCsv(answers, names, csv.get() == ResultFormat.CSV);
        }
        return nothing -> {};
    }

    /** Every value is in quotes, since a spreadsheet may split at other marks than the comma. */
    private void writeCsv(Dataset<Row> answers, String[] names, boolean guarded) {
        UDF1<@Nullable String, @Nullable String> cell =
                term -> term == null ? null : field(CsvAnswers.text(TermText.read(term), TermText::of), guarded);
        String[] columns = answers.columns();
        answers.select(IntStream.range(0, columns.length)
                        .mapToObj(i -> (i == columns.length - 1
                                        ? col(columns[i])
                                        : udf(cell, DataTypes.StringType).apply(col(columns[i])))
                                .as(field(names[i], guarded)))
                        .toArray(Column[]::new))
                .write()
                .options(Map.of(
                        "header", "true",
                        "quoteAll", "true",
                        "escape", "\"",
                        "ignoreLeadingWhiteSpace", "false",
                        "ignoreTrailingWhiteSpace", "false"))
                .csv(folder.toString());
    }

    private static String field(String text, boolean guarded) {
        return guarded ? FormulaGuard.guarded(text) : text;
    }
}
