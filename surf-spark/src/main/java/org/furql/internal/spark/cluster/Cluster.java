package org.furql.internal.spark.cluster;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.jena.query.QueryCancelledException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;

/** The Spark that one command runs on. It starts when it is first needed, so a call that is refused costs nothing. */
public final class Cluster implements AutoCloseable {
    private static final String PARTITIONS = "spark.sql.shuffle.partitions";
    private static final long BYTES_PER_PARTITION = 64L << 20;

    private static final Duration METER_PATIENCE = Duration.ofSeconds(5);

    private final SparkConf conf;
    private final Configuration hadoop;
    private final List<Runnable> untilQueryEnds = new ArrayList<>();
    private final List<Runnable> untilClosed = new ArrayList<>();
    private final ShuffleMeter meter = new ShuffleMeter();
    private final DisposableFolders disposable;
    private @Nullable SparkSession session;
    private long expectedBytes;
    private boolean owned;
    private boolean checkpointing;

    /** The settings win over those of {@code spark-submit}. */
    public Cluster(Map<String, String> settings) {
        conf = Settings.complete(settings);
        hadoop = SparkHadoopUtil.get().newConfiguration(conf);
        disposable = new DisposableFolders(hadoop);
    }

    /** Starts Spark at once if the driver runs in the cluster, where YARN waits only 100 seconds for that. */
    public void startIfAwaited() {
        if (conf.get(Settings.DEPLOY_MODE, "client").equals("cluster")) {
            spark();
        }
    }

    public Configuration hadoop() {
        return hadoop;
    }

    public SparkSession spark() {
        if (session == null) {
            owned = SparkSession.getDefaultSession().isEmpty();
            session = SparkSession.builder().config(conf).getOrCreate();
            session.sparkContext().addSparkListener(meter);
            // Spark makes its folder for checkpoints at once, where the settings name a place.
            if (owned && conf.contains(Settings.CHECKPOINTS)) {
                adoptCheckpoints();
            }
        }
        return session;
    }

    public JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(spark().sparkContext());
    }

    /** The most bytes of a file that one task reads, where the file can be split. */
    public long bytesPerTask() {
        return conf.getSizeAsBytes("spark.sql.files.maxPartitionBytes", "128m");
    }

    /** Suits the shuffles to about so many bytes of data, unless the user has. Spark's 200 partitions suit one size. */
    public void expect(long bytes) {
        expectedBytes = bytes;
        if (!conf.contains(PARTITIONS) && !context().isLocal()) {
            // Spark counts only the cores of executors that have registered, and a job waits for the first of them.
            context().parallelize(List.of(0), 1).count();
        }
        fitPartitions();
    }

    private void fitPartitions() {
        if (!conf.contains(PARTITIONS)) {
            spark().conf()
                    .set(PARTITIONS, Math.max(context().defaultParallelism(), expectedBytes / BYTES_PER_PARTITION));
        }
    }

    public int partitions() {
        return Integer.parseInt(spark().conf().get(PARTITIONS));
    }

    /** The rows, kept until the command ends. */
    public Dataset<Row> kept(Dataset<Row> rows) {
        untilClosed.add(rows::unpersist);
        return rows.persist(StorageLevel.MEMORY_AND_DISK());
    }

    /**
     * The rows, for several steps of one query to read. Their plan ends here, since it would else be copied into each
     * reader's. Their lineage stays, so a lost part is computed again.
     */
    public Dataset<Row> shared(Dataset<Row> rows) {
        untilQueryEnds.add(rows::unpersist);
        return spark().createDataFrame(
                        rows.persist(StorageLevel.MEMORY_AND_DISK()).javaRDD(), rows.schema());
    }

    /** The items, kept until the query ends. */
    public <T> JavaRDD<T> held(JavaRDD<T> items, StorageLevel level) {
        untilQueryEnds.add(() -> items.unpersist(false));
        return items.persist(level);
    }

    /** The rows as they come out this once, for those that another computation would not give again. */
    public Dataset<Row> fixed(Dataset<Row> rows) {
        prepareCheckpoints();
        return rows.checkpoint();
    }

    /** Whether there is a folder that the driver and all executors can write to. */
    public boolean canCheckpoint() {
        return conf.contains(Settings.CHECKPOINTS) || Settings.isOnThisMachine(conf);
    }

    /** Gives Spark a new folder for checkpoints, which is deleted in the end. */
    public void prepareCheckpoints() {
        if (!checkpointing) {
            context().setCheckpointDir(conf.get(Settings.CHECKPOINTS, "file:" + System.getProperty("java.io.tmpdir")));
            adoptCheckpoints();
        }
    }

    private void adoptCheckpoints() {
        checkpointing = true;
        disposable.add(new Path(context().getCheckpointDir().get()));
    }

    /**
     * Makes a new folder, of which nothing is left if the writing fails or is interrupted.
     *
     * @throws DataError if anything is there already, or the folder cannot be written
     */
    public <T> T writeFolder(Path folder, IOSupplier<T> writing) {
        Locations.requireVacant(folder.toString(), folder, hadoop);
        disposable.add(folder);
        try {
            T written = writing.get();
            disposable.keep(folder);
            return written;
        } catch (IOException e) {
            throw new DataError(folder + ": cannot write there: " + e.getMessage(), e);
        }
    }

    /**
     * Runs one query's jobs, and frees what they have shared.
     *
     * @throws QueryCancelledException if they take longer than the limit
     */
    public <T> T run(Optional<Duration> limit, Supplier<T> query) {
        // More executors may have registered while the data was read.
        fitPartitions();
        String group = UUID.randomUUID().toString();
        SparkContext context = spark().sparkContext();
        context.setJobGroup(group, "furql-spark query", true);
        CompletableFuture<Boolean> inTime = new CompletableFuture<>();
        limit.ifPresent(time -> inTime.completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS));
        CompletableFuture<Void> watch = inTime.thenAccept(met -> {
            if (!met) {
                context.cancelJobGroupAndFutureJobs(group);
            }
        });
        try {
            return query.get();
        } catch (Exception failure) { // Scala throws Spark's checked exceptions without declaring them.
            if (!inTime.getNow(true)) {
                throw new QueryCancelledException();
            }
            throw failure;
        } finally {
            inTime.complete(true);
            watch.join();
            context.clearJobGroup();
            runAll(untilQueryEnds);
        }
    }

    /** The bytes that all jobs so far have written to shuffles, unless Spark is slow to tell. */
    public OptionalLong shuffledBytes() {
        return meter.bytes(context(), METER_PATIENCE);
    }

    /** Folders are deleted last, when no task writes to them any more. */
    @Override
    public void close() {
        try (disposable) {
            if (session != null) {
                release(session);
            }
        }
    }

    private void release(SparkSession started) {
        try {
            runAll(untilClosed);
        } finally {
            started.sparkContext().removeSparkListener(meter);
            if (owned) {
                started.stop();
            }
        }
    }

    private void runAll(List<Runnable> releases) {
        if (!spark().sparkContext().isStopped()) {
            releases.forEach(Runnable::run);
        }
        releases.clear();
    }
}
