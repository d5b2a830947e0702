package org.furql.internal.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** Writes a file beside its place and moves it in when it is complete, so that a failure spoils nothing. */
public final class WholeFile {
    private WholeFile() {}

    /** A name that ends in {@code .gz} gets gzip. A device or a pipe is written as it is. */
    public static void write(Path file, IOConsumer<OutputStream> content) throws IOException {
        IOConsumer<OutputStream> writing = out -> {
            OutputStream shielded = CloseShieldOutputStream.wrap(out);
            try (OutputStream buffered = new BufferedOutputStream(
                    file.toString().endsWith(".gz") ? new GZIPOutputStream(shielded, 1 << 16) : shielded, 1 << 16)) {
                content.accept(buffered);
            }
        };
        if (!Files.exists(file)) {
            replace(file.toAbsolutePath(), writing);
        } else if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        } else if (Files.isRegularFile(file)) {
            replace(file.toRealPath(), writing);
        } else {
            try (OutputStream out = Files.newOutputStream(file)) {
                writing.accept(out);
            }
        }
    }

    private static void replace(Path file, IOConsumer<OutputStream> content) throws IOException {
        Path draft = file.resolveSibling(".furql-" + UUID.randomUUID() + ".part");
        draft.toFile().deleteOnExit();
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                content.accept(Channels.newOutputStream(channel));
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
