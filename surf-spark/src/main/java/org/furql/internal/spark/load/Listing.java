package org.furql.internal.spark.load;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.furql.internal.input.Inputs;
import org.furql.internal.spark.cluster.Locations;
import org.furql.internal.spark.table.SavedTable;
import org.furql.internal.store.DataError;

/** The files and saved tables behind a user's paths, on any file system that Hadoop has. Each counts once. */
final class Listing {
    /** What Spark leaves in a folder that it has written in full. */
    private static final String FINISHED = "_SUCCESS";

    /** Where Spark keeps a folder's files until then. */
    private static final String UNFINISHED = "_temporary";

    private final Configuration hadoop;
    private final Inputs inputs;
    private final List<SavedTable> tables = new ArrayList<>();
    private final Set<URI> seen = new HashSet<>();

    Listing(Configuration hadoop, Inputs inputs) {
        this.hadoop = hadoop;
        this.inputs = inputs;
    }

    List<SavedTable> tables() {
        return tables;
    }

    /** Adds a file, a folder, or what a pattern such as {@code part-*.nt} matches. */
    void add(String name) {
        try {
            Path path = Locations.of(name);
            FileSystem system = Piece.systemOf(path, hadoop);
            if (isPipe(system.makeQualified(path))) {
                inputs.add(new File(path.toUri().getPath()).toPath());
            } else if (system.exists(path)) {
                add(name, system.getFileStatus(path), true);
            } else {
                List<FileStatus> matches = Globs.matches(path, system);
                if (matches.isEmpty()) {
                    throw new NoSuchFileException(name);
                }
                for (FileStatus match : matches) {
                    addUnlessHidden(match.getPath().toString(), match, true);
                }
            }
        } catch (IOException e) {
            throw new DataError(name + ": " + Inputs.obstacle(e), e);
        }
    }

    private void addUnlessHidden(String name, FileStatus entry, boolean named) throws IOException {
        if (!isHidden(entry.getPath().getName())) {
            add(name, entry, named);
        }
    }

    private static boolean isHidden(String name) {
        return Inputs.isHidden(name) || name.equals(FINISHED) || name.equals(UNFINISHED);
    }

    /** Beside other data, what a killed job leaves would else pass for a part of the graph that has no triples. */
    private static void checkComplete(String folder, FileStatus[] entries, boolean named) {
        List<String> names =
                Arrays.stream(entries).map(entry -> entry.getPath().getName()).toList();
        if (names.contains(UNFINISHED) && !names.contains(FINISHED)) {
            throw new DataError(folder + ": this folder has " + UNFINISHED + " and no " + FINISHED
                    + ", so Spark has not written it in full");
        } else if (named && names.stream().allMatch(Listing::isHidden)) {
            throw new DataError(folder + ": this folder is empty\nIf it should hold a table, save that again.");
        }
    }

    private void add(String name, FileStatus entry, boolean named) throws IOException {
        URI place = entry.getPath().toUri();
        if (!seen.add(
                isLocal(place) ? new File(place.getPath()).toPath().toRealPath().toUri() : place)) {
            return;
        }
        if (!entry.isDirectory()) {
            inputs.addContent(name, new Piece(name, place, entry.getLen(), 0, entry.getLen()).on(hadoop), named);
            return;
        }
        Optional<SavedTable> table = SavedTable.in(entry.getPath(), hadoop);
        if (table.isPresent()) {
            tables.add(table.get());
            return;
        }
        FileStatus[] entries = Piece.systemOf(entry.getPath(), hadoop).listStatus(entry.getPath());
        checkComplete(name, entries, named);
        Arrays.sort(entries);
        for (FileStatus inner : entries) {
            addUnlessHidden(name.replaceFirst("/*$", "/") + inner.getPath().getName(), inner, false);
        }
    }

    private static boolean isLocal(URI place) {
        return "file".equals(place.getScheme());
    }

    private static boolean isPipe(Path path) {
        File file = new File(path.toUri().getPath());
        return isLocal(path.toUri()) && file.exists() && !file.isFile() && !file.isDirectory();
    }
}
