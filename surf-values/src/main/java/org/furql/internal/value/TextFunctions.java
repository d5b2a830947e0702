package org.furql.internal.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.furql.internal.parser.cypher.CypherError;

/** The functions on strings. They count code points. */
final class TextFunctions {
    private TextFunctions() {}

    static void addTo(Functions.Table table) {
        List.of("toLower", "lower")
                .forEach(name -> table.define(name, in -> in.text(0).toLowerCase(Locale.ROOT)));
        List.of("toUpper", "upper")
                .forEach(name -> table.define(name, in -> in.text(0).toUpperCase(Locale.ROOT)));
        table.define("trim", in -> in.text(0).strip());
        table.define("lTrim", in -> in.text(0).stripLeading());
        table.define("rTrim", in -> in.text(0).stripTrailing());
        table.define("replace", 3, 3, TextFunctions::replace);
        table.define("split", 2, 2, TextFunctions::split);
        table.define("left", 2, 2, in -> substring(in, 0, in.whole(1)));
        table.define(
                "right",
                2,
                2,
                in -> substring(in, Math.max(0, in.text(0).codePoints().count() - in.whole(1)), in.whole(1)));
        table.define(
                "substring", 2, 3, in -> substring(in, in.whole(1), in.count() > 2 ? in.whole(2) : Long.MAX_VALUE));
    }

    private static String replace(Arguments in) {
        String text = in.text(0);
        String old = in.text(1);
        long places = old.isEmpty() ? text.length() + 1L : StringUtils.countMatches(text, old);
        ValueSize.checkString(
                text.length() + places * (in.text(2).length() - old.length()),
                in.call().span());
        return text.replace(old, in.text(2));
    }

    private static List<String> split(Arguments in) {
        String text = in.text(0);
        String separator = in.text(1);
        ValueSize size = new ValueSize(in.call().span());
        if (separator.isEmpty()) {
            return text.codePoints()
                    .mapToObj(Character::toString)
                    .map(size::element)
                    .toList();
        }
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            parts.add(size.element(text.substring(start, end)));
            start = end + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static String substring(Arguments in, long start, long length) {
        if (start < 0 || length < 0) {
            throw new CypherError(in.call().span(), "a position or a length cannot be negative", "");
        }
        return in.text(0)
                .codePoints()
                .skip(start)
                .limit(length)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
