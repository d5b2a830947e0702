package org.furql.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.jena.Jena;

/** Jena's own commands, from its release, which Maven unpacks into the folder if it is absent. */
record JenaRelease(Path downloads) {
    Path command(String name) throws IOException, InterruptedException {
        Path command = downloads.resolve("apache-jena-" + Jena.VERSION + "/bin/" + name);
        if (!Files.exists(command)) {
            WholeProcess.run(
                    Files.createDirectories(downloads).resolve("unpack.log"),
                    List.of(
                            "mvn",
                            "-B",
                            "-q",
                            "-N",
                            "dependency:unpack",
                            "-Dartifact=org.apache.jena:apache-jena:" + Jena.VERSION + ":tar.gz",
                            "-Dmdep.overWriteReleases",
                            "-DoutputDirectory=" + downloads.toAbsolutePath()));
        }
        return command;
    }
}
