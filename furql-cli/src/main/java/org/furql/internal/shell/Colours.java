package org.furql.internal.shell;

import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Highlights an entry as it is typed. */
final class Colours extends DefaultHighlighter {
    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        // JLine's own marks a search's match, and spells out control characters.
        if (reader.getSearchTerm() != null
                || buffer.chars().anyMatch(c -> Character.isISOControl(c) && c != '\n' && c != '\t')) {
            return super.highlight(reader, buffer);
        }
        AttributedStringBuilder styled = new AttributedStringBuilder().tabs(4);
        int done = 0;
        for (Token token : Token.allOf(buffer)) {
            styled.append(buffer, done, token.start()).append(token.text(), style(token));
            done = token.end();
        }
        return styled.append(buffer, done, buffer.length()).toAttributedString();
    }

    private static AttributedStyle style(Token token) {
        return switch (token.kind()) {
            case COMMENT -> AttributedStyle.DEFAULT.faint();
            case STRING, BLOCK, UNFINISHED, NUMBER -> AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN);
            case VARIABLE -> AttributedStyle.DEFAULT.foreground(AttributedStyle.CYAN);
            default ->
                token.isAnyOf(ReservedWords.FUZZY)
                        ? AttributedStyle.BOLD.foreground(AttributedStyle.MAGENTA)
                        : token.isAnyOf(ReservedWords.CRISP) ? AttributedStyle.BOLD : AttributedStyle.DEFAULT;
        };
    }
}
