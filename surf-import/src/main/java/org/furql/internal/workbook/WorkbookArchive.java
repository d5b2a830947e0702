package org.furql.internal.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.input.Content;
import org.furql.internal.input.Input;
import org.furql.internal.input.SeekableFile;
import org.furql.internal.store.DataError;
import org.furql.internal.xml.Xml;

/**
 * The parts of a workbook, which are XML files in a zip archive, and the relationships by which they find each other.
 */
final class WorkbookArchive implements Closeable {
    private final Input input;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private long bytesLeft;

    /** The type is the last part of its IRI, such as {@code worksheet}. The target is a part's name. */
    record Relationship(String id, String type, String target) {}

    WorkbookArchive(Input input, Path file) throws IOException {
        this.input = input;
        this.bytesLeft = SeekableFile.mostUnpacked(Files.size(file));
        try {
            this.zip = ZipFile.builder().setPath(file).get();
        } catch (IOException noZip) {
            throw new DataError(
                    input.name() + ": this workbook is damaged; it may not have been copied in full", noZip);
        }
        zip.getEntries().asIterator().forEachRemaining(entry -> entries.put(key(entry.getName()), entry));
    }

    private static String key(String name) {
        return StringUtils.stripStart(name.replace('\\', '/'), "/").toLowerCase(Locale.ROOT);
    }

    /** A walk over the part, at its outermost element. */
    Xml open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(key(name));
        if (entry == null || !name.matches("(?is).*\\.(xml|rels)")) {
            throw input.error("this is no workbook in the format xlsx, as it lacks a part\nSave it as one, or as CSV.");
        } else if (entry.getSize() > bytesLeft) {
            throw SeekableFile.tooLarge(input);
        }
        bytesLeft -= entry.getSize();
        Xml xml = new Xml(new Input(
                        input.name() + "/" + entry.getName(),
                        new Part(entry),
                        false,
                        Optional.of(StandardCharsets.UTF_8))
                .withoutText("line"));
        xml.nextChild();
        return xml;
    }

    /** Those of a part, or with the empty name those of the whole archive. One to another file is left out. */
    List<Relationship> relationships(String part) throws IOException {
        String folder = FilenameUtils.getPath(part);
        List<Relationship> found = new ArrayList<>();
        try (Xml xml = open(folder + "_rels/" + FilenameUtils.getName(part) + ".rels")) {
            for (; xml.nextChild(); xml.skip()) {
                String target = xml.required("Target");
                if (!xml.attribute("TargetMode").equals(Optional.of("External"))) {
                    found.add(new Relationship(
                            xml.required("Id"),
                            StringUtils.substringAfterLast(xml.required("Type"), '/'),
                            Objects.toString(
                                    FilenameUtils.normalize(
                                            target.startsWith("/") ? target.substring(1) : folder + target, true),
                                    "")));
                }
            }
        }
        return found;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** It ends in a refusal where it is longer than the archive says, as a zip bomb's may be. */
    private final class Part implements Content {
        private final ZipArchiveEntry entry;

        Part(ZipArchiveEntry entry) {
            this.entry = entry;
        }

        @Override
        public InputStream open() throws IOException {
            return new ProxyInputStream(zip.getInputStream(entry)) {
                private long left = entry.getSize();

                @Override
                protected void afterRead(int count) throws IOException {
                    left -= Math.max(0, count);
                    if (left < 0) {
                        throw new IOException("it unpacks to more than the archive says");
                    }
                }
            };
        }

        @Override
        public long size() {
            return entry.getSize();
        }

        @Override
        public String signature() {
            return Long.toHexString(entry.getCrc());
        }

        @Override
        public String iri(String name) {
            return input.iri();
        }
    }
}
