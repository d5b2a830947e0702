package org.furql.internal.spark.command;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.furql.internal.console.Terminal;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Locations;
import org.furql.internal.spark.load.Sources;
import org.furql.internal.spark.table.SavedTable;
import org.furql.internal.spark.table.TripleTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code furql-spark save}. */
@Command(name = "save", description = "Resolve the data once, and save it as a Parquet table for --data.")
final class SaveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataFlags data = new DataFlags();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "A new folder for the table.")
    private String out = "";

    @Option(names = "--time", description = "Say how long it took, and how much was shuffled.")
    private boolean timed;

    SaveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Cluster cluster = data.cluster()) {
            Path folder = Locations.vacant(out, cluster.hadoop());
            Sources sources = data.open(cluster);
            cluster.spark();
            long start = System.nanoTime();
            TripleTable table = sources.load(terminal::warn);
            Dataset<Row> saved = cluster.writeFolder(
                            folder, () -> SavedTable.write(table, sources.prefixes(), folder, cluster))
                    .open(cluster)
                    .rows();
            Row counts = saved.agg(count(lit(1)), count_if(col("degree").lt(1))).first();
            terminal.tell(String.format(
                    Locale.ROOT,
                    "Saved %,d triples, of which %,d have a degree below 1.",
                    counts.getLong(0),
                    counts.getLong(1)));
            if (timed) {
                terminal.tell(String.format(Locale.ROOT, "Time: %.3f sec", (System.nanoTime() - start) / 1e9)
                        + QueryCommand.shuffled(cluster.shuffledBytes()));
            }
        }
        return 0;
    }
}
