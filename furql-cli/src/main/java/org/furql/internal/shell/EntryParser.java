package org.furql.internal.shell;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;

/** Tells JLine when an entry is complete, and which word is being typed. */
final class EntryParser implements Parser {
    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
        // Two empty lines end any entry, so that a missing bracket gets its error.
        if (context == ParseContext.ACCEPT_LINE && !new Entry(line).isComplete() && !line.endsWith("\n\n")) {
            throw new EOFError(-1, -1, "the entry goes on");
        }
        String word = Token.allOf(line.substring(0, cursor)).stream()
                .filter(token -> token.end() == cursor
                        && (token.kind() == Token.Kind.WORD
                                || token.kind() == Token.Kind.VARIABLE
                                || token.text().equals("?")))
                .map(Token::text)
                .findFirst()
                .orElse("");
        return new Typed(line, cursor, word);
    }

    /** A backslash is the query's, and no escape of the terminal's. */
    @Override
    public boolean isEscapeChar(char character) {
        return false;
    }

    private record Typed(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
