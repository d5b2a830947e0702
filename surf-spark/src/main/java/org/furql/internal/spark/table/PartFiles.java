package org.furql.internal.spark.table;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The Parquet files of a saved table. Spark reads whichever are there, so they are held against the manifest first.
 *
 * @param sizes in bytes, by the name of the predicate's folder, a slash and the name of the file
 */
record PartFiles(Map<String, Long> sizes) {
    static PartFiles in(Path table, Configuration hadoop) throws IOException {
        FileSystem system = table.getFileSystem(hadoop);
        Map<String, Long> sizes = new TreeMap<>();
        for (FileStatus folder : system.listStatus(table, SavedTable::isPredicateFolder)) {
            // Spark, too, skips what starts with a dot or an underscore.
            for (FileStatus file :
                    system.listStatus(folder.getPath(), path -> !path.getName().matches("[._].*"))) {
                sizes.put(folder.getPath().getName() + "/" + file.getPath().getName(), file.getLen());
            }
        }
        return new PartFiles(sizes);
    }

    /** The first way in which these differ from the files that were saved. */
    Optional<String> differenceFrom(PartFiles saved) {
        return difference(sizes.keySet(), saved.sizes.keySet())
                .or(() -> sizes.entrySet().stream()
                        .filter(file -> !file.getValue().equals(saved.sizes.get(file.getKey())))
                        .map(file -> file.getKey() + " has " + file.getValue() + " bytes, and was saved with "
                                + saved.sizes.get(file.getKey()))
                        .findFirst());
    }

    /** The first predicate that has triples and no file, or the reverse. */
    Optional<String> differenceFrom(TableCensus census) {
        return difference(
                sizes.keySet().stream()
                        .map(file -> file.substring(0, file.indexOf('/')))
                        .collect(Collectors.toCollection(TreeSet::new)),
                census.predicates().entrySet().stream()
                        .filter(predicate -> predicate.getValue().triples() > 0)
                        .map(predicate -> SavedTable.FOLDER + "=" + SavedTable.folderOf(predicate.getKey()))
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private static Optional<String> difference(Set<String> found, Set<String> saved) {
        return saved.stream()
                .filter(name -> !found.contains(name))
                .map(name -> "it has lost " + name)
                .findFirst()
                .or(() -> found.stream()
                        .filter(name -> !saved.contains(name))
                        .map(name -> name + " was not saved with it")
                        .findFirst());
    }
}
