package org.furql.internal.value;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        table.define("replace", 3, 3, in -> in.text(0).replace(in.text(1), in.text(2)));
        table.define("split", 2, 2, in -> split(in.text(0), in.text(1)));
        table.define("left", 2, 2, in -> substring(in, 0, in.whole(1)));
        table.define(
                "right",
                2,
                2,
                in -> substring(in, Math.max(0, in.text(0).codePoints().count() - in.whole(1)), in.whole(1)));
        table.define(
                "substring", 2, 3, in -> substring(in, in.whole(1), in.count() > 2 ? in.whole(2) : Long.MAX_VALUE));
    }

    private static List<String> split(String text, String separator) {
        return separator.isEmpty()
                ? text.codePoints().mapToObj(Character::toString).toList()
                : List.of(text.split(Pattern.quote(separator), -1));
    }

    private static String substring(Arguments in, long start, long length) {
        if (start < 0 || length < 0) {
            throw new CypherError(in.call().span(), "a position or a length cannot be negative", "");
        }
        return in.text(0)
                .codePoints()
                .skip(start)
                .limit(length)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
