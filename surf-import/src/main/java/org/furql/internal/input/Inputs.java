package org.furql.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.FileUtils;
import org.furql.internal.store.DataError;

/**
 * The files behind the paths that a user gave: folders in the order of their names, and the entries of archives. What
 * can be read only once, as a pipe, is kept in a temporary file until this is closed.
 */
public final class Inputs implements AutoCloseable {
    private static final int TAR_SIGNATURE_AT = 257;

    private static final Pattern SHEET = Pattern.compile("(?is)(.*?\\.xls[xm])#(.+)");

    /** By the name of the first entry. */
    private static final Pattern OFFICE =
            Pattern.compile("(?s)PK\3\4.{26}(?:\\[Content_Types]\\.xml|_rels/|docProps/|xl/)");

    private final Optional<Charset> encoding;
    private final List<Input> files = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final List<Path> temporary = new ArrayList<>();
    private Optional<String> remoteFolder = Optional.empty();
    private UnaryOperator<InputStream> unpacking = UnaryOperator.identity();

    /** The encoding is the one that the user stated for all files, if any. */
    public Inputs(Optional<Charset> encoding) {
        this.encoding = encoding;
    }

    public List<Input> files() {
        return List.copyOf(files);
    }

    /**
     * Adds a file, a folder, an archive, or a sheet as in {@code book.xlsx#Sheet2}. A file that is reached twice counts
     * once.
     */
    public void add(Path path) {
        Matcher sheet = SHEET.matcher(path.toString());
        if (sheet.matches() && !Files.exists(path) && Files.isRegularFile(Path.of(sheet.group(1)))) {
            files.add(new Input(sheet.group(1), new LocalFile(Path.of(sheet.group(1))), true, encoding)
                    .sheet(sheet.group(2), true));
        } else {
            add(path, true);
        }
    }

    /**
     * Adds a file, an archive or a sheet that a client has sent. Its name is only a name.
     *
     * @param folder the IRI that the name is relative to
     * @param meter wraps each entry of an archive as it is unpacked
     */
    public void addReceived(String name, InputStream body, String folder, UnaryOperator<InputStream> meter) {
        remoteFolder = Optional.of(folder);
        unpacking = meter;
        Matcher sheet = SHEET.matcher(name);
        try {
            if (sheet.matches()) {
                files.add(new Input(sheet.group(1), copy(body), true, encoding).sheet(sheet.group(2), true));
            } else {
                addContent(name, copy(body), true);
            }
        } catch (IOException e) {
            throw new DataError(name + ": " + obstacle(e), e);
        }
    }

    /** Whether a file that starts so, as {@link Input#magic} has it, is a document of Office's and no mere archive. */
    public static boolean isOfficeDocument(String magic) {
        return OFFICE.matcher(magic).lookingAt();
    }

    private void add(Path path, boolean named) {
        try {
            if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
                try (InputStream pipe = Files.newInputStream(path)) {
                    addContent(path.toString(), copy(pipe), named);
                }
            } else if (seen.add(path.toRealPath())) {
                if (Files.isDirectory(path)) {
                    addFolder(path);
                } else {
                    addContent(path.toString(), new LocalFile(path), named);
                }
            }
        } catch (IOException e) {
            throw new DataError(path + ": " + obstacle(e), e);
        }
    }

    private void addFolder(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            entries.filter(entry -> !isHidden(entry.getFileName().toString()))
                    .filter(entry -> Files.isDirectory(entry) || Files.isRegularFile(entry))
                    .filter(entry -> !Files.exists(entry.resolve("tdb.lock")))
                    .sorted()
                    .forEach(entry -> add(entry, false));
        }
    }

    /** Adds a file or an archive, wherever it is. */
    public void addContent(String name, Content content, boolean named) throws IOException {
        try (InputStream bytes = Compression.open(content.open())) {
            String head = new String(Compression.peek(bytes, 512), StandardCharsets.ISO_8859_1);
            if (head.startsWith("PK\3\4")
                    && !isOfficeDocument(head)
                    && !name.matches("(?i).*\\.(xls[xm]|ods|docx|odt|pptx|jar)")) {
                addEntries(name, new ZipArchiveInputStream(bytes, "UTF-8", true, true));
            } else if (head.startsWith("ustar", TAR_SIGNATURE_AT) && head.indexOf(0) >= 0) {
                addEntries(name, new TarArchiveInputStream(bytes));
            } else {
                files.add(new Input(name, content, named, encoding));
            }
        }
    }

    private void addEntries(String name, ArchiveInputStream<?> archive) throws IOException {
        for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            if (!entry.isDirectory() && Stream.of(entry.getName().split("/")).noneMatch(Inputs::isHidden)) {
                files.add(new Input(name + "/" + entry.getName(), copy(unpacking.apply(archive)), false, encoding));
            }
        }
    }

    private Content copy(InputStream content) throws IOException {
        Path file = Files.createTempFile("furql", null);
        temporary.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            content.transferTo(out);
        }
        return new LocalFile(file, remoteFolder);
    }

    public static boolean isHidden(String name) {
        return (name.startsWith(".") && !name.equals(".")) || name.equals("__MACOSX");
    }

    /** Why a file could not be read, in a user's words. */
    public static String obstacle(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof EOFException
                ? "the file ends too early; it may not have been copied in full"
                : "cannot read it: " + failure.getMessage();
    }

    @Override
    public void close() {
        temporary.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
    }
}
