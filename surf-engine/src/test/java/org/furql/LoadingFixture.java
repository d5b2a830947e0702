package org.furql;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.junit.jupiter.api.io.TempDir;

/** An empty dataset, and a folder for the files that a test loads into it. */
abstract class LoadingFixture {
    final Dataset dataset = DatasetFactory.create();
    final Surf surf = Surf.over(dataset);
    final StoredGraph stored = new StoredGraph(dataset);

    @TempDir
    Path folder;

    Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    LoadReport load(ImportOptions options, Path... files) {
        return surf.load(options, List.of(files));
    }
}
