package org.furql.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.BitSet;
import org.furql.internal.input.Encoding;
import org.furql.internal.propertygraph.Value;
import org.furql.internal.store.column.IntKey;
import org.furql.internal.store.column.Interner;
import org.furql.internal.store.column.Room;
import org.jspecify.annotations.Nullable;

/** The distinct cells that one thread has met in one column, as their bytes. Each has a code. */
final class CellTexts implements CellDictionary {

    private final Interner texts;
    private final IntKey words = new IntKey();
    private final boolean stripped;
    private final boolean guarded;
    private final BitSet empty = new BitSet();

    /** The cells that might start a remark, or that read as their column's heading. */
    private final BitSet suspect = new BitSet();

    private final String heading;
    private final byte[] headingBytes;

    /**
     * Where {@code stripped}, white space around a cell without quotes is not part of it. See {@link Rows} for the
     * rest.
     */
    CellTexts(String heading, boolean stripped, boolean guarded, Room room) {
        this.guarded = guarded;
        this.texts = new Interner(room);
        this.stripped = stripped;
        this.heading = heading;
        this.headingBytes = heading.getBytes(UTF_8);
        texts.intern(words.clear().add(0));
        empty.set(NONE);
        suspect.set(NONE);
    }

    @Override
    public int size() {
        return texts.runs().size();
    }

    /**
     * The code of a cell, with its quotes.
     *
     * @throws ReadCells.Irregular if it is not for this reader to tell what the cell holds
     */
    int code(byte[] bytes, int from, int until) {
        int size = size();
        int code = texts.intern(words.clear().add(until - from).add(bytes, from, until));
        if (code == size) {
            classify(code, bytes, from, until);
        }
        return code;
    }

    private void classify(int code, byte[] bytes, int from, int until) {
        if (!Encoding.isAscii(bytes, from, until)) {
            try {
                UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, until - from));
            } catch (CharacterCodingException malformed) {
                throw new ReadCells.Irregular();
            }
        }
        if (isBare(bytes, from, until)) {
            if (Arrays.equals(bytes, from, until, headingBytes, 0, headingBytes.length)) {
                suspect.set(code);
            }
            return;
        }
        if (stripped && bytes[from] != '"' && raw(code).strip().startsWith("\"")) {
            throw new ReadCells.Irregular();
        }
        String cell = cell(code);
        empty.set(code, cell.isEmpty());
        suspect.set(code, cell.isEmpty() || "#%`".indexOf(cell.charAt(0)) >= 0 || cell.equals(heading));
    }

    /** Whether a cell is just these bytes, with nothing to take off them, and starts no remark. */
    static boolean isBare(byte[] bytes, int from, int until) {
        if (from == until) {
            return false;
        }
        byte first = bytes[from];
        return first > ' '
                && bytes[until - 1] > ' '
                && first != '"'
                && first != '\''
                && first != '#'
                && first != '%'
                && first != '`';
    }

    @Override
    public boolean isEmpty(int code) {
        return empty.get(code);
    }

    boolean isSuspect(int code) {
        return suspect.get(code);
    }

    @Override
    public int length(int code) {
        return texts.runs().word(code, 0);
    }

    @Override
    public void copy(int code, byte[] target, int at) {
        texts.runs().bytes(code, 1, length(code), target, at);
    }

    private String raw(int code) {
        byte[] bytes = new byte[length(code) + Integer.BYTES];
        copy(code, bytes, 0);
        return new String(bytes, 0, length(code), UTF_8);
    }

    /** What stands inside its quotes, or null for one that is empty and has none. */
    private @Nullable String unquoted(int code) {
        String raw = raw(code);
        if (raw.startsWith("\"")) {
            return raw.substring(1, raw.length() - 1).replace("\"\"", "\"");
        }
        String text = stripped ? raw.strip() : raw;
        return text.isEmpty() ? null : text;
    }

    @Override
    public String cell(int code) {
        String text = unquoted(code);
        return text == null ? "" : Rows.cell(text, guarded);
    }

    @Override
    public @Nullable String written(int code) {
        String text = unquoted(code);
        return text == null || !guarded ? text : FormulaGuard.unguarded(text);
    }

    @Override
    public @Nullable Value stored(int code) {
        return null;
    }
}
