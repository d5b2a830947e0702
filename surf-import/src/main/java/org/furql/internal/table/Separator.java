package org.furql.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands between the elements of a list in one cell. After a backslash, it is part of an element. */
final class Separator {
    static final Separator BAR = new Separator('|');
    static final Separator COLON = new Separator(':');
    static final Separator SEMICOLON = new Separator(';');

    private final String mark;
    private final Pattern unescaped;

    Separator(char mark) {
        this.mark = String.valueOf(mark);
        this.unescaped = Pattern.compile("(?<!\\\\)" + Pattern.quote(this.mark));
    }

    List<String> split(String cell) {
        return cell.isEmpty()
                ? List.of()
                : Stream.of(unescaped.split(cell, -1))
                        .map(element -> element.replace("\\" + mark, mark))
                        .toList();
    }
}
