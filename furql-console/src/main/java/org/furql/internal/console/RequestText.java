package org.furql.internal.console;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.furql.internal.input.Encoding;
import org.furql.internal.input.Inputs;
import org.furql.internal.parser.source.TextLimits;
import org.furql.internal.store.DataError;
import org.jspecify.annotations.Nullable;

/** The text of a query or an update, the name by which errors call it, and its file's IRI if it has one. */
public record RequestText(String text, String name, Optional<String> iri) {
    /** No more is read than a parser would accept, in any encoding. */
    private static final int MOST_BYTES = 4 * TextLimits.MAX_LENGTH + 4;

    /**
     * Reads the one that was given, of a file, {@code -} for standard input, and a text.
     *
     * @param kind {@code query} or {@code update}, which is also the name of the file's option
     */
    public static RequestText read(String kind, @Nullable String file, @Nullable String text, Terminal terminal) {
        if (text != null && file == null) {
            if (!text.contains("{") && new File(text).isFile()) {
                throw new WrongCall(
                        "'" + text + "' is a file; name it with --" + kind + ", or with --data if it is data");
            }
            return new RequestText(text, kind, Optional.empty());
        }
        if (text != null || file == null) {
            throw new WrongCall("give the " + kind + " once: as text, with --" + kind + " FILE, or with --" + kind
                    + " - for standard input");
        }
        try {
            if (file.equals("-")) {
                return new RequestText(decode(terminal.in(), "stdin", terminal), "stdin", Optional.empty());
            }
            Path path = Path.of(file);
            try (InputStream content = Files.newInputStream(path)) {
                return new RequestText(
                        decode(content, file, terminal),
                        file,
                        Optional.of(path.toAbsolutePath().normalize().toUri().toString()));
            }
        } catch (CharacterCodingException e) {
            throw new DataError(file + ": some of its bytes do not fit its encoding; save it as UTF-8", e);
        } catch (IOException e) {
            throw new DataError(file + ": " + Inputs.obstacle(e), e);
        }
    }

    private static String decode(InputStream content, String name, Terminal terminal) throws IOException {
        byte[] bytes = content.readNBytes(MOST_BYTES);
        if (content.read() >= 0) {
            throw new DataError(name + ": the text is longer than " + TextLimits.MAX_LENGTH
                    + " characters\nIf it is data, name it with --data.");
        }
        Encoding encoding = Encoding.detect(new ByteArrayInputStream(bytes), Optional.empty());
        StringWriter text = new StringWriter();
        encoding.reader(new ByteArrayInputStream(bytes)).transferTo(text);
        if (encoding.guessed()) {
            terminal.warn(name + ": not UTF-8, so read as " + encoding.charset());
        }
        return text.toString();
    }
}
