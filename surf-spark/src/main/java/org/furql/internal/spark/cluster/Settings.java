package org.furql.internal.spark.cluster;

import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;

/** The settings that SURF needs of Spark, and those that it suggests. */
public final class Settings {
    public static final String MASTER = "spark.master";
    public static final String CHECKPOINTS = "spark.checkpoint.dir";
    static final String DEPLOY_MODE = "spark.submit.deployMode";

    private static final Map<String, String> NEEDED = Map.of(
            // Spark's Kryo cannot write records.
            "spark.serializer", "org.apache.spark.serializer.JavaSerializer",
            // A query may have the columns ?a and ?A.
            "spark.sql.caseSensitive", "true");

    private static final Map<String, String> SUGGESTED = Map.of(
            MASTER,
            "local[*]",
            "spark.app.name",
            "furql-spark",
            "spark.ui.enabled",
            "false",
            // A broadcast join would take one side through the driver.
            "spark.sql.autoBroadcastJoinThreshold",
            "-1",
            // With it, each name that generated code looks up is a request to the driver.
            "spark.sql.artifact.isolation.enabled",
            "false",
            "spark.sql.dataFrameQueryContext.enabled",
            "false",
            "spark.rdd.compress",
            "true",
            "spark.serializer.objectStreamReset",
            "5000",
            "spark.cleaner.referenceTracking.cleanCheckpoints",
            "true");

    private Settings() {}

    static SparkConf complete(Map<String, String> given) {
        SparkConf conf = new SparkConf();
        given.forEach(conf::set);
        NEEDED.forEach(conf::set);
        SUGGESTED.forEach(conf::setIfMissing);
        if (conf.get(MASTER).matches("local(\\[.*])?")) {
            // A task that runs out of stack or heap ends its executor's process, which here is the command's.
            conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
        }
        if (isOnThisMachine(conf)) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        if (!conf.get(MASTER).startsWith("local") && !conf.contains(DEPLOY_MODE)) {
            // Without spark-submit, nobody else sends the jar to the executors.
            ownJar().ifPresent(jar ->
                    conf.set("spark.jars", conf.contains("spark.jars") ? conf.get("spark.jars") + "," + jar : jar));
        }
        return conf;
    }

    /** Whether the executors are in this process, or under a master that only this machine can reach. */
    static boolean isOnThisMachine(SparkConf conf) {
        return conf.get(MASTER).matches("local.*|spark://(localhost|127\\.0\\.0\\.1):\\d+");
    }

    private static Optional<String> ownJar() {
        return Optional.of(Settings.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())
                .filter(location -> location.endsWith(".jar"));
    }
}
