package org.furql.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.jena.atlas.lib.IRILib;

/**
 * A whole file of this machine.
 *
 * @param folder for a copy of what a client has sent, the IRI that its name is relative to
 */
record LocalFile(Path path, Optional<String> folder) implements Content {
    LocalFile(Path path) {
        this(path, Optional.empty());
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public long size() {
        return path.toFile().length();
    }

    @Override
    public String signature() throws IOException {
        try (InputStream bytes = open()) {
            return DigestUtils.sha256Hex(bytes);
        }
    }

    @Override
    public String iri(String name) {
        return folder.map(base -> base + IRILib.encodeUriPath(name))
                .orElseGet(
                        () -> Path.of(name).toAbsolutePath().normalize().toUri().toString());
    }
}
