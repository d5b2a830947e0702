package org.furql.internal.script;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.furql.internal.parser.Wording;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Name;
import org.furql.internal.parser.source.Spelling;

/** The functions that a script may call. Each gives the same on every run, so that a second load changes nothing. */
final class Functions {
    private static final int LONGEST_RANGE = 10_000_000;
    private static final Set<String> CHANGING = Set.of("timestamp", "rand", "randomuuid", "apoc.create.uuid");
    private static final Map<String, Definition> DEFINITIONS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    private record Definition(int least, int most, Function<Arguments, Object> body) {}

    static {
        define("toInteger", Functions::toInteger);
        define(
                "toFloat",
                in -> in.get(0) instanceof String text
                        ? number(text).<Object>map(BigDecimal::doubleValue).orElse(Values.NULL)
                        : in.real(0));
        define("toBoolean", Functions::toBoolean);
        define("toString", in -> Values.isSimple(in.get(0)) ? Values.text(in.get(0)) : in.text(0));
        define("toLower", in -> in.text(0).toLowerCase(Locale.ROOT));
        define("toUpper", in -> in.text(0).toUpperCase(Locale.ROOT));
        define("trim", in -> in.text(0).strip());
        define("replace", 3, 3, in -> in.text(0).replace(in.text(1), in.text(2)));
        define("split", 2, 2, in -> split(in.text(0), in.text(1)));
        define("left", 2, 2, in -> substring(in, 0, in.whole(1)));
        define("substring", 2, 3, in -> substring(in, in.whole(1), in.count() > 2 ? in.whole(2) : Long.MAX_VALUE));
        define(
                "size",
                in -> in.get(0) instanceof String text
                        ? text.codePoints().count()
                        : (long) in.list(0).size());
        define("head", in -> in.list(0).isEmpty() ? Values.NULL : in.list(0).get(0));
        define(
                "last",
                in -> in.list(0).isEmpty()
                        ? Values.NULL
                        : in.list(0).get(in.list(0).size() - 1));
        define("range", 2, 3, Functions::range);
        define(
                "abs",
                in -> in.get(0) instanceof Long whole && whole != Long.MIN_VALUE
                        ? (Object) Math.abs(whole)
                        : (Object) Math.abs(in.real(0)));
        define("round", 1, 2, Functions::round);
        Map.<String, DoubleUnaryOperator>of(
                        "floor",
                        Math::floor,
                        "ceil",
                        Math::ceil,
                        "sqrt",
                        Math::sqrt,
                        "exp",
                        Math::exp,
                        "log",
                        Math::log,
                        "log10",
                        Math::log10)
                .forEach((name, function) -> define(name, in -> function.applyAsDouble(in.real(0))));
        define("labels", in -> List.copyOf(in.get(0, ScriptNode.class, "a node").labels()));
        define("type", in -> in.get(0, ScriptEdge.class, "a relationship").type());
        define("startNode", in -> in.get(0, ScriptEdge.class, "a relationship").start());
        define("endNode", in -> in.get(0, ScriptEdge.class, "a relationship").end());
        define("properties", in -> in.entries(0));
        define("keys", in -> List.copyOf(in.entries(0).keySet()));
        define(
                "point",
                in -> new TreeMap<>(in.entries(0))
                        .entrySet().stream()
                                .map(entry -> entry.getKey() + ":" + Values.text(entry.getValue()))
                                .collect(Collectors.joining(", ", "{", "}")));
        Stream.of(Temporal.values()).forEach(kind -> define(kind.name().toLowerCase(Locale.ROOT), kind::of));
    }

    private Functions() {}

    private static void define(String name, Function<Arguments, Object> body) {
        define(name, 1, 1, body);
    }

    private static void define(String name, int least, int most, Function<Arguments, Object> body) {
        DEFINITIONS.put(name, new Definition(least, most, body));
    }

    static Object apply(Arguments arguments) {
        Name name = arguments.call().name();
        if (name.is("coalesce")) {
            return arguments.values().stream()
                    .filter(value -> !Values.isNull(value))
                    .findFirst()
                    .orElse(Values.NULL);
        }
        if (CHANGING.contains(name.text().toLowerCase(Locale.ROOT))
                || (arguments.count() == 0 && Temporal.isNamed(name))) {
            throw new CypherError(
                    arguments.call().span(),
                    name.text() + "() would give another graph on each load",
                    "Write a value in its place.");
        }
        Definition definition = DEFINITIONS.get(name.text());
        if (definition == null) {
            throw new CypherError(
                    name.span(),
                    "the function " + name.text() + " is not supported in a script",
                    name.is("id", "elementId")
                            ? "Find nodes by a property: the ids are those of another database."
                            : Spelling.didYouMean(name.text(), DEFINITIONS.keySet())
                                    .strip());
        }
        if (arguments.count() < definition.least() || arguments.count() > definition.most()) {
            String least = definition.least() < definition.most() ? definition.least() + " or " : "";
            throw new CypherError(
                    arguments.call().span(),
                    name.text() + " takes " + least + Wording.count(definition.most(), "argument"),
                    "");
        }
        return arguments.values().contains(Values.NULL)
                ? Values.NULL
                : definition.body().apply(arguments);
    }

    private static Optional<BigDecimal> number(String text) {
        return text.strip().matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?")
                ? Optional.of(new BigDecimal(text.strip()))
                : Optional.empty();
    }

    private static Object toInteger(Arguments in) {
        if (in.get(0) instanceof String text) {
            return number(text)
                    .map(BigDecimal::toBigInteger)
                    .filter(whole -> whole.bitLength() < Long.SIZE)
                    .<Object>map(BigInteger::longValue)
                    .orElse(Values.NULL);
        }
        return in.get(0) instanceof Boolean truth
                ? (truth ? 1L : 0L)
                : in.get(0, Number.class, "a number or a string").longValue();
    }

    private static Object toBoolean(Arguments in) {
        if (in.get(0) instanceof Long whole) {
            return whole != 0;
        }
        String word = in.get(0) instanceof Boolean truth
                ? truth.toString()
                : in.text(0).strip();
        return word.matches("(?i)true|false") ? Boolean.valueOf(word) : Values.NULL;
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

    private static Object round(Arguments in) {
        double number = in.real(0);
        if (!Double.isFinite(number) || Math.abs(number) >= 0x1p52) {
            return number;
        }
        long digits = in.count() > 1 ? Math.max(-400, Math.min(400, in.whole(1))) : 0;
        return digits == 0
                ? (double) Math.round(number)
                : BigDecimal.valueOf(number)
                        .setScale((int) digits, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    private static List<Long> range(Arguments in) {
        long first = in.whole(0);
        long step = in.count() > 2 ? in.whole(2) : 1;
        BigDecimal reach = BigDecimal.valueOf(in.whole(1)).subtract(BigDecimal.valueOf(first));
        double steps = step == 0
                ? LONGEST_RANGE
                : reach.divide(BigDecimal.valueOf(step), RoundingMode.FLOOR).doubleValue();
        if (steps >= LONGEST_RANGE) {
            throw new CypherError(in.call().span(), "a range has at most " + LONGEST_RANGE + " elements", "");
        }
        return LongStream.rangeClosed(0, (long) steps)
                .mapToObj(i -> first + i * step)
                .toList();
    }
}
