package org.furql.internal.endpoint;

import jakarta.servlet.http.HttpServletResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;

/** Sends warnings and notes in headers, whose size a proxy will pass. Safe to share between a request's threads. */
public final class RemarkHeaders {
    public static final String WARNING = "Furql-Warning";
    public static final String NOTE = "Furql-Note";

    private static final int LONGEST = 700;

    /** A proxy may allow 4 KB for all headers. */
    private static final int ROOM = 2800;

    private static final String CUT = "...";

    private final HttpServletResponse response;
    private final Set<String> sent = new HashSet<>();
    private int room = ROOM;

    public RemarkHeaders(HttpServletResponse response) {
        this.response = response;
    }

    public void warn(String warning) {
        add(WARNING, warning);
    }

    public void note(String note) {
        add(NOTE, note);
    }

    private synchronized void add(String header, String remark) {
        if (room >= 0 && sent.add(remark)) {
            String value = encoded(remark, LONGEST);
            room -= header.length() + value.length();
            response.addHeader(room < 0 ? WARNING : header, room < 0 ? "more remarks are left out" : value);
        }
    }

    /** With percent signs and all but printable ASCII percent-encoded as UTF-8, and cut between two characters. */
    public static String encoded(String text, int longest) {
        StringBuilder ascii = new StringBuilder();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            String piece = c >= ' ' && c <= '~' && c != '%'
                    ? Character.toString(c)
                    : HexFormat.of()
                            .withPrefix("%")
                            .withUpperCase()
                            .formatHex(Character.toString(c).getBytes(StandardCharsets.UTF_8));
            if (ascii.length() + piece.length() > longest - CUT.length()) {
                return ascii + CUT;
            }
            ascii.append(piece);
        }
        return ascii.toString();
    }
}
