package org.furql.internal.spark.command;

import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.apache.jena.sparql.core.Var;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.console.FinishedResult;
import org.furql.internal.console.WrongCall;
import org.furql.internal.output.ResultFormat;
import org.furql.internal.plan.CompiledQuery;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Locations;
import org.furql.internal.spark.plan.SparkEvaluation;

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

    FinishedResult write(SparkEvaluation evaluation, Cluster cluster) {
        CompiledQuery query = evaluation.query();
        List<String> names = Var.varNames(query.header(query.columns()));
        Dataset<Row> answers = evaluation.answers();
        return cluster.writeFolder(folder, () -> {
            if (csv.isEmpty()) {
                answers.toDF(names.toArray(String[]::new)).write().parquet(folder.toString());
            } else {
                CsvFiles.write(answers, names, csv.get() == ResultFormat.CSV, folder, cluster);
            }
            return nothing -> {};
        });
    }
}
