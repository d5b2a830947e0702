package org.furql.internal.value;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.furql.internal.parser.cypher.CypherError;
import org.furql.internal.parser.cypher.syntax.Operator;
import org.furql.internal.parser.source.Span;

/** What Cypher does with dates, times and durations: their parts, their order and their arithmetic. */
final class TemporalOperators {
    private TemporalOperators() {}

    static void addTo(Functions.Table table) {
        define(table, "duration.between", Elapsed::between);
        define(
                table,
                "duration.inMonths",
                (from, to) -> new Elapsed(from.until(to, ChronoUnit.MONTHS), 0, Duration.ZERO));
        define(table, "duration.inDays", (from, to) -> new Elapsed(0, from.until(to, ChronoUnit.DAYS), Duration.ZERO));
        define(table, "duration.inSeconds", (from, to) -> new Elapsed(0, 0, Duration.between(from, to)));
    }

    /** A part such as {@code .year}, in any letter case. */
    static long part(Node literal, String key, Span span) {
        String name = key.toLowerCase(Locale.ROOT);
        boolean startsWithYear = XSDDatatype.XSDgYear.equals(literal.getLiteralDatatype())
                || XSDDatatype.XSDgYearMonth.equals(literal.getLiteralDatatype());
        if (startsWithYear && name.equals("year")) {
            return XSDFuncOp.dtGetYear(NodeValue.makeNode(literal)).getInteger().longValue();
        }
        return Moments.of(literal)
                .flatMap(moment -> Moments.part(moment, name))
                .or(() -> Elapsed.of(literal).flatMap(duration -> duration.part(name)))
                .orElseThrow(() -> new CypherError(
                        span,
                        "." + key + " of " + Values.text(literal) + " is not supported",
                        "A date has parts such as .year and .dayOfWeek, a time .hour, and a duration .days."));
    }

    /** The one literal that stands for all that spell the same value. */
    static Node canonical(Node literal) {
        try {
            return Moments.of(literal)
                    .map(Moments::literal)
                    .or(() -> Elapsed.of(literal).map(Elapsed::literal))
                    .orElse(literal);
        } catch (DateTimeException beyondOurRange) {
            return literal;
        }
    }

    /** The order of {@code <}, which has none for two kinds, nor for durations. */
    static OptionalInt compare(Node left, Node right) {
        Optional<Class<?>> kind = Moments.of(left).map(Object::getClass);
        boolean ordered = kind.isPresent()
                ? kind.equals(Moments.of(right).map(Object::getClass))
                : Elapsed.of(left).isEmpty() && left.getLiteralDatatype().equals(right.getLiteralDatatype());
        return ordered ? OptionalInt.of(sort(left, right)) : OptionalInt.empty();
    }

    /** The order of ORDER BY: dates and times, then durations, then the types that Cypher lacks. */
    static int sort(Node left, Node right) {
        Optional<Temporal> first = Moments.of(left);
        Optional<Temporal> second = Moments.of(right);
        if (first.isPresent() || second.isPresent()) {
            return first.isEmpty() ? 1 : second.isEmpty() ? -1 : Moments.compare(first.get(), second.get());
        }
        Optional<Elapsed> one = Elapsed.of(left);
        Optional<Elapsed> other = Elapsed.of(right);
        if (one.isPresent() || other.isPresent()) {
            return one.isEmpty() ? 1 : other.isEmpty() ? -1 : one.get().compareTo(other.get());
        }
        return NodeValue.compareAlways(NodeValue.makeNode(left), NodeValue.makeNode(right));
    }

    /** For operands that are not null, and of which one is temporal. */
    static Node apply(Object left, Operator operator, Object right, Span span) {
        boolean swaps = operator == Operator.ADD
                ? Elapsed.of(right).isEmpty()
                : operator == Operator.MULTIPLY && left instanceof Number;
        Object first = swaps ? right : left;
        Object second = swaps ? left : right;
        return checked(span, () -> {
            if (operator == Operator.MULTIPLY && second instanceof Long factor) {
                return duration(first, span).times(factor).literal();
            } else if (operator == Operator.MULTIPLY || operator == Operator.DIVIDE) {
                double by = Values.as(Number.class, second, "a number", span).doubleValue();
                return duration(first, span)
                        .scaled(amount -> operator == Operator.DIVIDE ? amount / by : amount * by)
                        .literal();
            }
            Elapsed step = duration(second, span).times(operator == Operator.ADD ? 1 : -1);
            return Moments.of(first)
                    .map(step::addTo)
                    .map(Moments::literal)
                    .orElseGet(() -> duration(first, span).plus(step).literal());
        });
    }

    /** Gives the faults that {@code java.time} finds a position. */
    static Node checked(Span span, Supplier<Node> computation) {
        try {
            return computation.get();
        } catch (DateTimeException e) {
            throw new CypherError(span, String.valueOf(e.getMessage()), "");
        } catch (ArithmeticException e) {
            throw new CypherError(span, "this date or duration is out of range", "");
        }
    }

    private static Elapsed duration(Object value, Span span) {
        return Elapsed.of(value).orElseThrow(() -> Values.mismatch("a duration", value, span));
    }

    private static void define(Functions.Table table, String name, BiFunction<Temporal, Temporal, Elapsed> measure) {
        table.define(
                name,
                2,
                2,
                in -> checked(in.call().span(), () -> {
                    Temporal from = moment(in, 0);
                    Temporal to = moment(in, 1);
                    if (from.getClass() != to.getClass()
                            && !(from.isSupported(ChronoField.YEAR) && to.isSupported(ChronoField.YEAR))) {
                        throw new DateTimeException(
                                "the duration between a time of day and a value of another kind is not supported");
                    }
                    return measure.apply(completed(from, to), completed(to, from))
                            .literal();
                }));
    }

    private static Temporal moment(Arguments in, int index) {
        return Moments.of(in.get(index))
                .orElseThrow(() -> Values.mismatch("a date or a time", in.get(index), in.span(index)));
    }

    /** A date starts at midnight, and a value without a zone is in that of the other. */
    private static Temporal completed(Temporal moment, Temporal other) {
        ZoneOffset zone = other instanceof OffsetDateTime zoned ? zoned.getOffset() : ZoneOffset.UTC;
        Temporal timed = moment instanceof LocalDate date ? date.atStartOfDay() : moment;
        return timed instanceof LocalDateTime local ? local.atOffset(zone) : timed;
    }
}
