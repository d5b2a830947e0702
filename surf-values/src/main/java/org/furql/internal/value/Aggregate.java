package org.furql.internal.value;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Expression;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.source.Wording;
import org.jspecify.annotations.Nullable;

/** A call of an aggregating function, other than {@code count(*)}. All of them pass over nulls. */
public record Aggregate(Expression.Call call) {
    static final List<String> NAMES = List.of(
            "count",
            "collect",
            "sum",
            "avg",
            "min",
            "max",
            "stDev",
            "stDevP",
            "percentileCont",
            "percentileDisc",
            "median",
            "noisyOr");

    public static boolean isCalledBy(Expression expression) {
        return expression instanceof Expression.CountAll
                || (expression instanceof Expression.Call call && NAMES.stream().anyMatch(call.name()::is));
    }

    /** Checks the number of arguments. */
    public static Aggregate of(Expression.Call call) {
        int wanted = call.name().is("percentileCont", "percentileDisc") ? 2 : 1;
        if (call.arguments().size() != wanted) {
            throw new CypherError(call.span(), call.name().text() + " takes " + Wording.count(wanted, "argument"), "");
        }
        return new Aggregate(call);
    }

    public Fold start() {
        return new Fold(call);
    }

    /** The running result for one group. Only the functions that need all values keep them. */
    public static final class Fold {
        private static final Set<String> KEEPING =
                Set.of("collect", "stdev", "stdevp", "percentilecont", "percentiledisc", "median");
        private static final int BYTES_PER_SEEN = 40;

        private final Expression.Call call;
        private final String name;
        private final @Nullable Set<Object> seen;
        private final List<Object> kept = new ArrayList<>(0);
        private long count;
        private long bytes;
        private Object running = Values.NULL;

        private Fold(Expression.Call call) {
            this.call = call;
            this.name = call.name().text().toLowerCase(Locale.ROOT);
            this.seen = call.distinct() ? new HashSet<>() : null;
        }

        /** Takes one row's arguments. */
        public void add(List<?> arguments) {
            Object value = arguments.get(0);
            if (Values.isNull(value) || (seen != null && !seen.add(Values.key(value)))) {
                return;
            }
            if (seen != null || KEEPING.contains(name)) {
                ValueSize size = new ValueSize(call.span());
                size.element(value);
                bytes += size.bytes() + (seen == null ? 0 : BYTES_PER_SEEN);
            }
            boolean first = count++ == 0;
            switch (name) {
                case "count" -> {}
                case "collect" -> kept.add(value);
                case "min" -> running = first || Ordering.sort(value, running) < 0 ? value : running;
                case "max" -> running = first || Ordering.sort(value, running) > 0 ? value : running;
                case "sum" -> running = plus(first ? 0L : running, value);
                case "avg" -> running = plus(first ? 0.0 : running, value);
                case "noisyor" -> running = noisyOr(first ? 0 : number(running).doubleValue(), value);
                default -> {
                    kept.add(number(value));
                    running = name.equals("median") ? 0.5 : arguments.get(arguments.size() - 1);
                }
            }
        }

        /** About what the values that it keeps take. */
        public long bytes() {
            return bytes;
        }

        public Object result() {
            return switch (name) {
                case "count" -> count;
                case "collect" -> kept;
                case "sum" -> count == 0 ? (Object) 0L : running;
                case "avg" -> count == 0 ? running : Operators.apply(running, Operator.DIVIDE, count, call.span());
                case "stdev" -> count == 0 ? running : (Object) deviation(count - 1);
                case "stdevp" -> count == 0 ? running : (Object) deviation(count);
                case "min", "max" -> running;
                case "noisyor" -> count == 0 ? (Object) 0.0 : running;
                default -> count == 0 ? running : percentile();
            };
        }

        /** Durations add up as numbers do. */
        private Object plus(Object sum, Object value) {
            if (Elapsed.of(value).isEmpty()) {
                return Operators.apply(sum, Operator.ADD, number(value), call.span());
            }
            return count == 1 ? value : Operators.apply(sum, Operator.ADD, value, call.span());
        }

        private double noisyOr(double before, Object value) {
            double degree = number(value).doubleValue();
            if (!(degree >= 0 && degree <= 1)) {
                throw Values.mismatch(
                        "a number from 0 to 1", value, call.arguments().get(0).span());
            }
            return before + degree * (1 - before);
        }

        private Number number(Object value) {
            return Values.as(
                    Number.class, value, "a number", call.arguments().get(0).span());
        }

        private double deviation(long divisor) {
            double[] numbers = kept.stream()
                    .mapToDouble(value -> number(value).doubleValue())
                    .toArray();
            double mean = DoubleStream.of(numbers).average().orElse(0);
            return count < 2
                    ? 0
                    : Math.sqrt(DoubleStream.of(numbers)
                                    .map(number -> (number - mean) * (number - mean))
                                    .sum()
                            / (double) divisor);
        }

        private Object percentile() {
            if (!(running instanceof Number share && share.doubleValue() >= 0 && share.doubleValue() <= 1)) {
                throw Values.mismatch(
                        "a number from 0 to 1", running, call.arguments().get(1).span());
            }
            kept.sort(Ordering::sort);
            if (name.equals("percentiledisc")) {
                return kept.get(Math.max(0, (int) Math.ceil(share.doubleValue() * kept.size()) - 1));
            }
            double place = share.doubleValue() * (kept.size() - 1);
            double below = number(kept.get((int) place)).doubleValue();
            return place == Math.floor(place)
                    ? kept.get((int) place)
                    : (Object) (below
                            + (place - Math.floor(place))
                                    * (number(kept.get((int) place + 1)).doubleValue() - below));
        }
    }
}
