package org.furql.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.furql.internal.parser.cypher.CypherError;

/** The functions that turn one kind of value into another. */
final class Conversions {
    private Conversions() {}

    static void addTo(Functions.Table table) {
        Map.<String, Function<Arguments, Object>>of(
                        "toInteger",
                        Conversions::toInteger,
                        "toFloat",
                        Conversions::toFloat,
                        "toBoolean",
                        Conversions::toBoolean,
                        "toString",
                        Conversions::toText)
                .forEach((name, conversion) -> {
                    table.define(name, conversion);
                    table.define(name + "OrNull", in -> orNull(conversion, in));
                    table.define(
                            name + "List",
                            in -> in.list(0).stream()
                                    .map(element -> Values.isNull(element)
                                            ? element
                                            : orNull(conversion, new Arguments(in.call(), List.of(element))))
                                    .map(new ValueSize(in.call().span())::element)
                                    .toList());
                });
    }

    private static Object orNull(Function<Arguments, Object> conversion, Arguments in) {
        try {
            return conversion.apply(in);
        } catch (CypherError otherKind) {
            return Values.NULL;
        }
    }

    private static Object toFloat(Arguments in) {
        return in.get(0) instanceof String text
                ? number(text).<Object>map(BigDecimal::doubleValue).orElse(Values.NULL)
                : in.real(0);
    }

    private static Object toText(Arguments in) {
        return Values.isSimple(in.get(0)) ? Values.text(in.get(0)) : in.text(0);
    }

    private static Optional<BigDecimal> number(String text) {
        return text.length() <= ValueType.LONGEST_NUMBER
                        && text.strip().matches("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?")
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
}
