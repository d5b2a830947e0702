package org.furql.internal.spark.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furql.SurfQuery;
import org.furql.internal.console.ImportFlags;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.spark.cluster.Settings;
import org.furql.internal.spark.load.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The data, and the Spark that reads it. */
final class DataFlags {
    @Option(
            names = "--data",
            paramLabel = "PATH",
            required = true,
            description = "A file, a folder, a pattern or a saved table, wherever Spark can read. Repeatable.")
    private List<String> paths = new ArrayList<>();

    @Mixin
    private ImportFlags importing = new ImportFlags();

    @Option(names = "--master", paramLabel = "URL", description = "Spark's master. Default: local[*].")
    private @Nullable String master;

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            description = "On a cluster, a folder that all its machines can write to. Paths need one.")
    private @Nullable String checkpoints;

    @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "A setting of Spark's. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    Cluster cluster() {
        Map<String, String> all = new LinkedHashMap<>(settings);
        Optional.ofNullable(master).ifPresent(url -> all.put(Settings.MASTER, url));
        Optional.ofNullable(checkpoints).ifPresent(folder -> all.put(Settings.CHECKPOINTS, folder));
        return new Cluster(all);
    }

    Sources open(Cluster cluster) {
        cluster.startIfAwaited();
        return Sources.open(paths, importing, cluster);
    }

    void applyTo(SurfQuery query) {
        importing.applyNamesTo(query);
    }
}
