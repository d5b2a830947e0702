package org.furql.internal.spark.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;

/** Expands patterns in Hadoop's syntax. Hadoop's own expansion fails at any name with a colon. */
final class Globs {
    private Globs() {}

    /** The files and folders that match, in the order of their paths. */
    static List<FileStatus> matches(Path pattern, FileSystem system) throws IOException {
        List<FileStatus> found = new ArrayList<>();
        Path root = system.makeQualified(new Path(Path.SEPARATOR));
        for (String alternative :
                GlobExpander.expand(system.makeQualified(pattern).toUri().getPath())) {
            List<Path> paths = List.of(root);
            for (String name : alternative.split(Path.SEPARATOR, -1)) {
                paths = name.isEmpty() ? paths : children(paths, name, system);
            }
            for (Path path : paths) {
                if (system.exists(path)) {
                    found.add(system.getFileStatus(path));
                }
            }
        }
        Collections.sort(found);
        return found;
    }

    /** A folder is listed only for a name with wildcards, since the user may not be allowed to list the others. */
    private static List<Path> children(List<Path> folders, String name, FileSystem system) throws IOException {
        GlobFilter filter = new GlobFilter(name);
        List<Path> children = new ArrayList<>();
        for (Path folder : folders) {
            if (!filter.hasPattern()) {
                children.add(new Path(folder, new Path(null, null, name.replaceAll("(?s)\\\\(.)", "$1"))));
            } else if (system.exists(folder) && system.getFileStatus(folder).isDirectory()) {
                Stream.of(system.listStatus(folder, filter))
                        .map(FileStatus::getPath)
                        .forEach(children::add);
            }
        }
        return children;
    }
}
