package org.furql.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Undoes compression, which it tells from a stream's first bytes and not from a name. */
final class Compression {
    private static final int BUFFER = 1 << 16;

    /** Signatures in hex, with Commons Compress's names for them. */
    private static final Map<String, String> SIGNATURES = Map.of(
            "1f8b", CompressorStreamFactory.GZIP,
            "425a683[1-9](314159|177245)", CompressorStreamFactory.BZIP2,
            "fd377a585a00", CompressorStreamFactory.XZ,
            "28b52ffd", CompressorStreamFactory.ZSTANDARD,
            "04224d18", CompressorStreamFactory.LZ4_FRAMED,
            "ff060000734e61", CompressorStreamFactory.SNAPPY_FRAMED);

    private static final Pattern ENDING = Pattern.compile("(?i)\\.(gz|gzip|bz2|xz|zst|lz4|sz)$");

    private Compression() {}

    /** The file's content, decompressed, in a stream that supports marks. */
    static InputStream open(InputStream file) throws IOException {
        InputStream raw = new BufferedInputStream(file, BUFFER);
        try {
            Optional<String> kind = of(raw);
            return kind.isEmpty()
                    ? raw
                    : new BufferedInputStream(
                            new CompressorStreamFactory(true).createCompressorInputStream(kind.get(), raw), BUFFER);
        } catch (IOException e) {
            raw.close();
            throw e;
        }
    }

    /** The compression of a stream that supports marks, if it has one. */
    static Optional<String> of(InputStream raw) throws IOException {
        String start = HexFormat.of().formatHex(peek(raw, 8));
        return SIGNATURES.entrySet().stream()
                .filter(signature -> start.matches(signature.getKey() + ".*"))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    static String withoutEnding(String name) {
        return ENDING.matcher(name).replaceFirst("");
    }

    /** The next bytes, which stay to be read. */
    static byte[] peek(InputStream stream, int count) throws IOException {
        stream.mark(count);
        byte[] bytes = stream.readNBytes(count);
        stream.reset();
        return bytes;
    }
}
