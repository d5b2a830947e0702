package org.furql.internal.input;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;

/** One file's content, which can be read as often as a reader needs, and the errors that point into it. */
public final class Input {
    /** The bytes from which a file's format is told, and most tables' headers. */
    public static final int HEAD = 1 << 16;

    /** Past so many lines, an error has its line's number and not its text. */
    private static final int MOST_LINES_SHOWN = 20_000_000;

    private final String name;
    private final Content content;
    private final boolean named;
    private final Optional<Charset> stated;
    private Optional<String> sheet = Optional.empty();
    /** Where errors cannot show its text: what they call a line. */
    private Optional<String> unit = Optional.empty();

    private @Nullable Encoding encoding;
    private LongConsumer watcher = position -> {};

    /**
     * @param name what messages call it
     * @param named whether the user named it, and not just its folder or archive
     */
    public Input(String name, Content content, boolean named, Optional<Charset> stated) {
        this.name = name;
        this.content = content;
        this.named = named;
        this.stated = stated;
    }

    /** The same file, whose errors show no text, and call a line by this word. */
    public Input withoutText(String lineWord) {
        Input copy = new Input(name, content, named, stated);
        copy.unit = Optional.of(lineWord);
        return copy;
    }

    /** Whether errors can show its lines. */
    public boolean showsText() {
        return unit.isEmpty();
    }

    /** One sheet of this workbook. */
    public Input sheet(String sheetName, boolean namedByUser) {
        Input rows = new Input(name, content, namedByUser, stated).withoutText("row");
        rows.sheet = Optional.of(sheetName);
        return rows;
    }

    /** The name of the sheet, where this stands for one. */
    public Optional<String> sheet() {
        return sheet;
    }

    /** What messages call it. */
    public String name() {
        return sheet.map(title -> name + "#" + title).orElse(name);
    }

    /** Whether an option's text names it: by its path or an end of that, by a folder that it is in, or by its sheet. */
    public boolean isCalled(String text) {
        String wanted = "/" + text.replace(File.separatorChar, '/').replaceAll("^(\\./|/)+|/+$", "");
        String path = "/" + name.replace(File.separatorChar, '/');
        return new File(text).getAbsoluteFile().equals(new File(name).getAbsoluteFile())
                || Stream.of(path, Compression.withoutEnding(path))
                        .anyMatch(own -> (own + "/").contains(wanted + "/")
                                || sheet.filter(title -> (own + "#" + title).endsWith(wanted))
                                        .isPresent());
    }

    public Content content() {
        return content;
    }

    /** The file that this is a part of, or all of. */
    public Input whole() {
        return new Input(name, content.whole(), named, stated);
    }

    /** Whether the user named this very file, and not just its folder or archive. */
    public boolean isNamed() {
        return named;
    }

    /** The file's name without its folder and without the ending of its compression. */
    public String fileName() {
        return Compression.withoutEnding(
                name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1));
    }

    /** What an option may call it: the {@link #fileName}, with that of the sheet. */
    public String shortName() {
        return fileName() + sheet.map(title -> "#" + title).orElse("");
    }

    /** The {@link #fileName} without its ending. */
    public String stem() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** What follows the last dot of {@link #fileName}, in lower case. */
    public String extension() {
        int dot = fileName().lastIndexOf('.');
        return dot < 0 ? "" : fileName().substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's own IRI. */
    public String iri() {
        return content.iri(name);
    }

    /** The content, decompressed. */
    public InputStream bytes() throws IOException {
        return Compression.open(new ProxyInputStream(content.open()) {
            private long position;

            @Override
            protected void afterRead(int count) {
                position += Math.max(0, count);
                watcher.accept(position);
            }
        });
    }

    /** The file's size in bytes, compressed if it is. */
    long size() {
        return content.size();
    }

    /** From now on, tells how far into the file its readers have come. */
    void watch(LongConsumer positions) {
        watcher = positions;
    }

    private InputStream unwatchedBytes() throws IOException {
        return Compression.open(content.open());
    }

    /** The content, decompressed and decoded. */
    public BufferedReader text() throws IOException {
        return encoding().reader(bytes());
    }

    /** The {@link #text} in UTF-8. Where the file is in that already, its bytes are not checked. */
    public InputStream utf8() throws IOException {
        if (!encoding().charset().equals(StandardCharsets.UTF_8)) {
            return new BufferedInputStream(ReaderInputStream.builder()
                    .setReader(text())
                    .setCharset(StandardCharsets.UTF_8)
                    .get());
        }
        InputStream bytes = new BufferedInputStream(bytes());
        byte[] mark = ByteOrderMark.UTF_8.getBytes();
        while (Arrays.equals(Compression.peek(bytes, mark.length), mark)) {
            bytes.skipNBytes(mark.length);
        }
        return bytes;
    }

    public Encoding encoding() throws IOException {
        if (encoding == null) {
            try (InputStream bytes = unwatchedBytes()) {
                encoding = Encoding.detect(bytes, stated);
            }
        }
        return encoding;
    }

    /** The start of the text, for telling its format. It does not fail on a file that is no text. */
    public String head() throws IOException {
        return head(HEAD);
    }

    /** Whether the content, decompressed, has more than so many bytes. */
    public boolean isLongerThan(int bytes) throws IOException {
        return headBytes(bytes + 1).length > bytes;
    }

    /** As {@link #head()}, from so many bytes. */
    public String head(int bytes) throws IOException {
        byte[] head = headBytes(bytes);
        StringWriter text = new StringWriter();
        Encoding.detect(new ByteArrayInputStream(head), stated)
                .lenientReader(new ByteArrayInputStream(head))
                .transferTo(text);
        return text.toString();
    }

    /** The encoding as far as the first whole lines tell it. */
    public Encoding encodingOfHead() throws IOException {
        byte[] head = headBytes(HEAD);
        int end = head.length < HEAD ? head.length : ArrayUtils.lastIndexOf(head, (byte) '\n') + 1;
        return Encoding.detect(new ByteArrayInputStream(head, 0, end == 0 ? head.length : end), stated);
    }

    /** The first bytes, decompressed, each as one character. */
    public String magic() throws IOException {
        return new String(headBytes(512), StandardCharsets.ISO_8859_1);
    }

    public boolean isCompressed() throws IOException {
        try (InputStream raw = new BufferedInputStream(content.open())) {
            return Compression.of(raw).isPresent();
        }
    }

    private byte[] headBytes(int count) throws IOException {
        try (InputStream bytes = unwatchedBytes()) {
            return bytes.readNBytes(count);
        }
    }

    /** Stands for the file's name and content. */
    public UUID digest() throws IOException {
        return UUID.nameUUIDFromBytes((fileName() + "\n" + content.signature()).getBytes(StandardCharsets.UTF_8));
    }

    /** For a warning: the name, with the line and the column where those are at hand. */
    public String place(long line, long column) {
        return line > 0 && content.startsFile() ? name + ":" + line + ":" + column : name;
    }

    /** An error about the file as a whole. */
    public DataError error(String problem) {
        return new DataError(name() + ": " + problem);
    }

    /**
     * An error at a line and column, counted from 1, that shows the line. Lines of the problem after its first say how
     * to mend it.
     */
    public DataError error(long line, long column, String problem) {
        return error(line, text -> (int) Math.max(0, Math.min(text.length(), column - 1)), 1, problem);
    }

    /** An error at the first place in the line that reads as the value. */
    public DataError error(long line, String value, String problem) {
        Pattern whole = Pattern.compile("(?<![\\w.])" + Pattern.quote(value) + "(?![\\w.])");
        return error(
                line,
                text -> whole.matcher(text)
                        .results()
                        .mapToInt(MatchResult::start)
                        .findFirst()
                        .orElse(Math.max(0, text.indexOf(value))),
                value.length(),
                problem);
    }

    private DataError error(long line, ToIntFunction<String> offset, int length, String problem) {
        if (line < 1) {
            return error(problem);
        } else if (unit.isPresent()) {
            return error(unit.get() + " " + line + ": " + problem);
        }
        long above;
        try {
            above = content.linesBefore() + line - 1;
        } catch (IOException e) {
            return error(problem);
        }
        if (above > MOST_LINES_SHOWN) {
            return new DataError(name + ":" + (above + 1) + ": " + problem);
        }
        String text = lines(lines -> lines.skip(line - 1).findFirst()).orElse("");
        int start = (int) above + offset.applyAsInt(text);
        String[] parts = (problem + "\n").split("\n", 2);
        // Empty lines stand in for those above, so that a file's errors look just like a query's.
        SourceText source = new SourceText(name, "\n".repeat((int) above) + text);
        return new DataError(String.valueOf(source.error(new Span(start, start + length), parts[0], parts[1].strip())
                .getMessage()));
    }

    /** The error for a failure to read, decompress or decode the file. */
    public DataError unreadable(IOException failure) {
        if (failure instanceof CharacterCodingException && encoding != null) {
            long line = 1
                    + lines(lines -> Optional.of(lines.takeWhile(text -> text.indexOf('\uFFFD') < 0)
                                    .count()))
                            .orElse(-1L);
            return error(
                    line,
                    text -> Math.max(0, text.indexOf('\uFFFD')),
                    1,
                    "these bytes are not " + encoding.charset()
                            + "\nName the file's encoding, as in --encoding windows-1250, or save it as UTF-8.");
        }
        return new DataError(name + ": " + Inputs.obstacle(failure), failure);
    }

    private <T> Optional<T> lines(Function<Stream<String>, Optional<T>> search) {
        try (BufferedReader text = encoding().lenientReader(unwatchedBytes())) {
            return search.apply(text.lines());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty(); // The error that wants the line matters more than this one.
        }
    }
}
