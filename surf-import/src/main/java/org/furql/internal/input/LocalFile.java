package org.furql.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.codec.digest.DigestUtils;

/** A whole file of this machine. */
record LocalFile(Path path) implements Content {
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
        return Path.of(name).toAbsolutePath().normalize().toUri().toString();
    }
}
