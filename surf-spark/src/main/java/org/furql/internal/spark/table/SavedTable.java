package org.furql.internal.spark.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.udf;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.CharUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;

/**
 * A {@link TripleTable} as Parquet files, in a folder for each predicate, beside a manifest. The manifest is the
 * first file in the folder, but gets its name last, so a save that was killed can be told at any stage.
 */
public record SavedTable(Path folder, Map<String, String> prefixes, TableCensus census) {
    /** The column that names a triple's folder. */
    static final String FOLDER = "predicate";

    private static final String MANIFEST = "_furql.json";
    private static final String PENDING = MANIFEST + ".pending";
    private static final int FORMAT = 1;
    private static final int LONGEST_NAME = 40;
    private static final Gson JSON =
            new GsonBuilder().disableHtmlEscaping().setPrettyPrinting().create();

    /** The first release listed no files. */
    private record Manifest(
            int format,
            @Nullable Map<String, String> prefixes,
            @Nullable Map<String, TableCensus.PredicateCounts> predicates,
            @Nullable Map<String, Long> files) {}

    /**
     * The table in a folder, if that holds one.
     *
     * @throws DataError if it is incomplete or damaged, or of a later format
     */
    public static Optional<SavedTable> in(Path folder, Configuration hadoop) throws IOException {
        Path file = new Path(folder, MANIFEST);
        if (!file.getFileSystem(hadoop).exists(file)) {
            if (file.getFileSystem(hadoop)
                            .listStatus(
                                    folder,
                                    part -> isPredicateFolder(part)
                                            || part.getName().equals(PENDING))
                            .length
                    > 0) {
                throw new DataError(
                        folder + ": this table has no " + MANIFEST + ", so it was not saved or copied in full");
            }
            return Optional.empty();
        }
        try (Reader text = new InputStreamReader(file.getFileSystem(hadoop).open(file), StandardCharsets.UTF_8)) {
            Manifest manifest = JSON.fromJson(text, Manifest.class);
            if (manifest != null && manifest.format() > FORMAT) {
                throw new DataError(folder + ": a later release has saved this table, in format " + manifest.format());
            } else if (manifest == null || manifest.prefixes() == null || manifest.predicates() == null) {
                throw new JsonParseException("a part is missing");
            }
            TableCensus census = new TableCensus(new TreeMap<>(manifest.predicates()));
            PartFiles found = PartFiles.in(folder, hadoop);
            Optional<String> difference = found.differenceFrom(census)
                    .or(() -> Optional.ofNullable(manifest.files())
                            .flatMap(files -> found.differenceFrom(new PartFiles(files))));
            if (difference.isPresent()) {
                throw new DataError(folder + ": this table is not as it was saved: " + difference.get()
                        + "\nCopy it or save it again.");
            }
            return Optional.of(new SavedTable(folder, manifest.prefixes(), census));
        } catch (JsonParseException e) {
            throw new DataError(file + ": this manifest is damaged; save the table again", e);
        }
    }

    /** Writes a table into a folder that is not there yet. */
    public static SavedTable write(TripleTable table, Map<String, String> prefixes, Path folder, Cluster cluster)
            throws IOException {
        FileSystem system = folder.getFileSystem(cluster.hadoop());
        Path pending = new Path(folder, PENDING);
        system.create(pending, false).close();
        UDF1<String, String> name = SavedTable::folderOf;
        table.rows()
                .withColumn(FOLDER, udf(name, DataTypes.StringType).apply(col("p")))
                .hint("rebalance", col(FOLDER))
                .sortWithinPartitions(FOLDER, "s")
                .write()
                .mode(SaveMode.Append)
                .partitionBy(FOLDER)
                .parquet(folder.toString());
        Manifest manifest = new Manifest(
                FORMAT,
                new TreeMap<>(prefixes),
                table.census().predicates(),
                PartFiles.in(folder, cluster.hadoop()).sizes());
        try (Writer text = new OutputStreamWriter(system.create(pending, true), StandardCharsets.UTF_8)) {
            JSON.toJson(manifest, text);
        }
        if (!system.rename(pending, new Path(folder, MANIFEST))) {
            throw new DataError(pending + ": cannot rename this to " + MANIFEST);
        }
        return new SavedTable(folder, prefixes, table.census());
    }

    public TripleTable open(Cluster cluster) {
        StructType schema = TripleTable.SCHEMA.add(FOLDER, DataTypes.StringType);
        // Spark reads a path as a pattern.
        String path = folder.toString().replaceAll("[{}\\[\\]*?\\\\]", "\\\\$0");
        return new TripleTable(cluster.spark().read().schema(schema).parquet(path), census);
    }

    static boolean isPredicateFolder(Path path) {
        return path.getName().startsWith(FOLDER + "=");
    }

    /** The end of the IRI and a hash of all of it, since an IRI may be too long for a name, or differ only in case. */
    static String folderOf(String predicate) {
        int end = predicate.length() - 1;
        int start = end;
        while (start > 0 && end - start < LONGEST_NAME && CharUtils.isAsciiAlphanumeric(predicate.charAt(start - 1))) {
            start--;
        }
        return predicate.substring(start, end) + "-" + HexFormat.of().toHexDigits(predicate.hashCode());
    }
}
