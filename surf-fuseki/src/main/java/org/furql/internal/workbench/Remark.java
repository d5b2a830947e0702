package org.furql.internal.workbench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.parser.source.SourceText;
import org.furql.internal.parser.source.Span;
import org.jspecify.annotations.Nullable;

/** A refusal or a warning as the page gets it, with its place where it is about a part of the query's own text. */
record Remark(String message, @Nullable Place place) {
    private static final Pattern POSITION = Pattern.compile("query:(\\d+):(\\d+): .*\\n.*\\n *(\\^+)");

    /** A hint has no position, but it names first what the data lacks. */
    private static final Pattern NAME =
            Pattern.compile("(?U)<[^<>\\s]*?(?<last>[\\w-]*)>|(?<!\\w)[\\w-]*:(?<local>[\\w-]+)");

    /** Counted from 1, in code points. */
    record Place(int line, int column, int length) {}

    static Remark of(Refusal refusal) {
        return located(String.valueOf(refusal.getMessage()));
    }

    static Remark ofWarning(String warning, String query, boolean fudge) {
        Remark located = located(warning);
        Matcher name = NAME.matcher(warning);
        if (located.place != null || warning.contains("\n") || !name.find()) {
            return located;
        }
        String local = name.group("local") == null ? name.group("last") : name.group("local");
        String spellings = Pattern.quote(name.group())
                + (local.isEmpty()
                        ? ""
                        : "|<[^<>\\s]*[/#:]" + local + ">"
                                + (fudge ? "|(?<=[:.|`])" + local + "|" + local + "(?=\\s*:)" : ""));
        // Comments and strings are passed over.
        Matcher use = Pattern.compile(
                        "(?U)(?<!\\w)(" + spellings + ")(?!\\w)|<[^<>\\s]*>|\"[^\"\\n]*\"|'[^'\\n]*'|(?:#|//).*")
                .matcher(query);
        while (use.find()) {
            if (use.group(1) != null) {
                Span span = new Span(use.start(), use.end());
                return new Remark(
                        warning,
                        located(String.valueOf(new SourceText("query", query)
                                        .error(span, "here", "")
                                        .getMessage()))
                                .place);
            }
        }
        return located;
    }

    private static Remark located(String message) {
        Matcher at = POSITION.matcher(message);
        return new Remark(
                message,
                at.lookingAt()
                        ? new Place(
                                Integer.parseInt(at.group(1)),
                                Integer.parseInt(at.group(2)),
                                at.group(3).length())
                        : null);
    }
}
