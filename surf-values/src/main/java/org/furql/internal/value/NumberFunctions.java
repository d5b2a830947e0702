package org.furql.internal.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;

/** The functions on numbers. */
final class NumberFunctions {
    private static final Map<String, DoubleUnaryOperator> OF_ONE_REAL = Map.ofEntries(
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("exp", Math::exp),
            Map.entry("log", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("cot", angle -> 1 / Math.tan(angle)),
            Map.entry("haversin", angle -> (1 - Math.cos(angle)) / 2),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan),
            Map.entry("degrees", Math::toDegrees),
            Map.entry("radians", Math::toRadians));

    private NumberFunctions() {}

    static void addTo(Functions.Table table) {
        OF_ONE_REAL.forEach((name, function) -> table.define(name, in -> function.applyAsDouble(in.real(0))));
        table.define(
                "abs",
                in -> in.get(0) instanceof Long whole && whole != Long.MIN_VALUE
                        ? (Object) Math.abs(whole)
                        : (Object) Math.abs(in.real(0)));
        table.define("sign", in -> (long) Math.signum(in.real(0)));
        table.define("round", 1, 2, NumberFunctions::round);
        table.define("atan2", 2, 2, in -> Math.atan2(in.real(0), in.real(1)));
        table.define("isNaN", in -> Double.isNaN(in.real(0)));
        table.define("pi", 0, 0, in -> Math.PI);
        table.define("e", 0, 0, in -> Math.E);
        table.define("rand", 0, 0, in -> ThreadLocalRandom.current().nextDouble());
    }

    private static Object round(Arguments in) {
        double number = in.real(0);
        long digits = in.count() > 1 ? Math.max(-400, Math.min(400, in.whole(1))) : 0;
        if (!Double.isFinite(number) || Math.abs(number) >= 0x1p52) {
            return number;
        }
        return digits == 0
                ? (double) Math.round(number)
                : BigDecimal.valueOf(number)
                        .setScale((int) digits, RoundingMode.HALF_UP)
                        .doubleValue();
    }
}
