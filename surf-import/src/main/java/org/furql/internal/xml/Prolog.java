package org.furql.internal.xml;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;

/** Blanks out what an XML file's start may hold and its reader must not act on. Every position stays. */
final class Prolog {
    private static final int REACH = 1 << 14;

    /** The text is decoded already, and XML would refuse even an empty line above its declaration. */
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+(<\\?xml\\s[^>]*+>)");

    /** Where a DTD is named, the parser drops unknown entities from attributes without a word. */
    private static final Pattern EXTERNAL_DTD = Pattern.compile("\\A(?:\\s++|<\\?[^>]*+>|(?s:<!--.*?-->))*+"
            + "<!DOCTYPE\\s++[^\\s>]++\\s++((?:SYSTEM|PUBLIC)(?:\\s++(?:\"[^\"]*+\"|'[^']*+'))++)");

    private Prolog() {}

    static Reader cleaned(Reader text) throws IOException {
        char[] start = new char[REACH];
        int length = IOUtils.read(text, start);
        for (Pattern pattern : List.of(DECLARATION, EXTERNAL_DTD)) {
            Matcher found = pattern.matcher(new String(start, 0, length));
            if (found.lookingAt()) {
                IntStream.range(found.start(1), found.end(1))
                        .filter(i -> start[i] > ' ')
                        .forEach(i -> start[i] = ' ');
            }
        }
        PushbackReader cleaned = new PushbackReader(text, REACH);
        cleaned.unread(start, 0, length);
        return cleaned;
    }
}
