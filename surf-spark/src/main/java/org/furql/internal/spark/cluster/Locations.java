package org.furql.internal.spark.cluster;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.furql.internal.store.DataError;

/** Paths as users write them: URLs such as {@code hdfs://host/graph}, and else names on the default file system. */
public final class Locations {
    private Locations() {}

    public static Path of(String name) {
        try {
            return name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*") ? new Path(name) : new Path(null, null, name);
        } catch (IllegalArgumentException e) {
            throw new DataError("'" + name + "' is no path", e);
        }
    }

    /**
     * The place of something that is to be written.
     *
     * @throws DataError if anything is there
     */
    public static Path vacant(String name, Configuration hadoop) {
        return requireVacant(name, of(name), hadoop);
    }

    static Path requireVacant(String name, Path path, Configuration hadoop) {
        try {
            if (path.getFileSystem(hadoop).exists(path)) {
                throw new DataError(name + ": this exists, and is never overwritten; name a new folder");
            }
            return path.getFileSystem(hadoop).makeQualified(path);
        } catch (IOException e) {
            throw new DataError(name + ": cannot write there: " + e.getMessage(), e);
        }
    }
}
