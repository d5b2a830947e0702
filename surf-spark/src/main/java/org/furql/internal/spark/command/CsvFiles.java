package org.furql.internal.spark.command;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.TextOutputFormat;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.results.CsvAnswers;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.term.TermText;
import scala.Tuple2;

/**
 * Writes answers as {@code --results csv} spells them, which Spark's own CSV writer cannot. Each file has the header.
 */
final class CsvFiles {
    private CsvFiles() {}

    /** The answers have a column of terms for each name but the last, which is the degree's. */
    static void write(Dataset<Row> answers, List<String> names, boolean guarded, Path folder, Cluster cluster) {
        String header = line(names.stream(), guarded);
        JavaRDD<String> lines = answers.javaRDD().map(answer -> line(cells(answer), guarded));
        JavaRDD<String> files = lines.getNumPartitions() == 0
                ? cluster.context().parallelize(List.of(header), 1)
                : lines.mapPartitions(part -> Iter.concat(List.of(header).iterator(), part));
        // Hadoop ends each line with a line feed, and CSV has a carriage return before that.
        files.mapToPair(line -> new Tuple2<>(NullWritable.get(), new Text(line + "\r")))
                .saveAsNewAPIHadoopFile(
                        folder.toString(), NullWritable.class, Text.class, CsvOutputFormat.class, cluster.hadoop());
    }

    private static Stream<String> cells(Row answer) {
        int degree = answer.length() - 1;
        return Stream.concat(
                IntStream.range(0, degree)
                        .mapToObj(i -> answer.isNullAt(i)
                                ? ""
                                : CsvAnswers.text(TermText.read(answer.getString(i)), TermText::of)),
                Stream.of(
                        NodeValue.makeDouble(answer.getDouble(degree)).asNode().getLiteralLexicalForm()));
    }

    private static String line(Stream<String> cells, boolean guarded) {
        return cells.map(cell -> CsvAnswers.field(cell, guarded)).collect(Collectors.joining(","));
    }

    /** Lines of text, in files whose names end in {@code .csv}. Spark makes it by reflection, so it is public. */
    public static final class CsvOutputFormat extends TextOutputFormat<NullWritable, Text> {
        @Override
        public Path getDefaultWorkFile(TaskAttemptContext task, String extension) throws IOException {
            return super.getDefaultWorkFile(task, ".csv" + extension);
        }
    }
}
