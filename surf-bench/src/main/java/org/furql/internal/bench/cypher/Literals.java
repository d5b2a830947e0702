package org.furql.internal.bench.cypher;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Constants for graphs and queries. They come from few values, so that comparisons often hold. */
final class Literals {
    /** Operands at the edges of each kind, for operators and functions that may refuse them. */
    static final List<String> AWKWARD = List.of("""
            null; true; false; 0; 1; -1; 2; -7; 9007199254740993; 9223372036854775807; 0.0; 1.0; \
            -2.5; 0.5; 1e18; 1.5e-7; 0.0 / 0.0; 1.0 / 0.0; ''; 'a'; ' Ab '; '12'; '1.5'; 'TRUE'; '1e3'; 'é😀'; []; \
            [1]; [1, 2.5]; [1, null]; ['a', 'b']; [[1], []]; {}; {a: 1}; {a: null}; date('2020-02-29'); \
            datetime('2020-02-29T10:15:30+01:00'); localdatetime('2021-12-31T23:59:59.5'); localtime('08:30'); \
            time('08:30:00Z')""".split("; ", -1));

    private Literals() {}

    static String of(Kind kind, Dice dice) {
        return switch (kind) {
            case INT -> dice.of("-2", "0", "1", "1", "2", "2", "3", "7");
            case FLOAT -> dice.of("-1.5", "0.0", "0.25", "1.0", "2.0", "2.5", "100.125");
            case STRING -> dice.of("''", "'a'", "'a'", "'ab'", "'Ab'", "'b a'", "' b '", "'12'", "\"it's\"", "'é\\n'");
            case BOOL -> dice.of("true", "false");
            case DATE -> "date('" + dice.of("1999-12-31", "2020-02-29", "2020-03-01", "2021-01-03") + "')";
            case INTS -> list(Kind.INT, dice);
            case STRINGS, BAG -> list(Kind.STRING, dice);
            case MAP -> "{i: " + of(Kind.INT, dice) + ", s: " + of(Kind.STRING, dice) + "}";
            case MIXED -> dice.of("1", "2", "0.5", "2.5", "'1'", "'a'", "true", "[1]", "[1, 2]", "date('2020-03-01')");
            case NODE, REL, PATH -> throw new IllegalArgumentException("no constant is a " + kind);
        };
    }

    static String duration(Dice dice) {
        return "duration("
                + dice.of("'P1M2DT3H'", "'PT90M'", "'P1Y'", "'P2W'", "{days: 45}", "{months: -1}", "{hours: 36.5}")
                + ")";
    }

    private static String list(Kind kind, Dice dice) {
        return IntStream.range(0, dice.percent(10) ? 0 : dice.between(1, 4))
                .mapToObj(place -> of(kind, dice))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
