package org.furql.internal.load;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.input.Advice;
import org.furql.internal.score.Percentiles;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.DegreeRule;

/** The two ends of {@code --degree-range}, either of which may be left to the data. */
public record RangeEnds(End low, End high) {
    private static final Pattern PERCENTILE = Pattern.compile("[pP](\\d{1,3}(?:\\.\\d{1,9})?)");

    /** A number, or a percentile from 0 to 100. */
    record End(double number, boolean percentile) {
        double in(Percentiles values) {
            return percentile ? values.at(number) : number;
        }

        @Override
        public String toString() {
            return !percentile
                    ? Advice.number(number)
                    : number == 0 ? "min" : number == 100 ? "max" : "P" + Advice.number(number);
        }
    }

    /**
     * Reads each end as a number, {@code min}, {@code max} or a percentile such as {@code P95}.
     *
     * @throws IllegalArgumentException if one is none of those, or both are the same
     */
    public static RangeEnds of(String low, String high) {
        RangeEnds ends = new RangeEnds(end(low), end(high));
        if (ends.low.equals(ends.high) || !Double.isFinite(ends.high.number - ends.low.number)) {
            throw new IllegalArgumentException("a degree range needs two different finite ends, not " + ends);
        }
        return ends;
    }

    private static End end(String text) {
        Matcher percentile =
                PERCENTILE.matcher(text.strip().replaceFirst("(?i)^min$", "P0").replaceFirst("(?i)^max$", "P100"));
        double number =
                DegreeRule.number(NodeFactory.createLiteralString(percentile.matches() ? percentile.group(1) : text));
        if (!Double.isFinite(number) || (percentile.matches() && number > 100)) {
            throw new IllegalArgumentException("'" + text + "' is no number, min, max or percentile such as P95");
        }
        return new End(number + 0.0, percentile.matches());
    }

    /** The range, if both ends are numbers. */
    public Optional<DegreeRange> fixed() {
        return low.percentile || high.percentile
                ? Optional.empty()
                : Optional.of(new DegreeRange(low.number, high.number));
    }

    /**
     * The range for these values, of which there is at least one.
     *
     * @param option as the user gave it, for an error
     */
    DegreeRange fittedTo(Percentiles values, String option) {
        double from = low.in(values);
        double to = high.in(values);
        boolean turned = from > to && (high.equals(new End(100, true)) || low.equals(new End(0, true)));
        if (from == to || turned || !Double.isFinite(to - from)) {
            throw new DataError(option + " is " + Advice.range(from, to)
                    + " here, which is no range for these values\nThey go from " + Advice.number(values.at(0)) + " to "
                    + Advice.number(values.at(100)) + ". Give two other ends.");
        }
        return new DegreeRange(from, to);
    }

    @Override
    public String toString() {
        return low + "," + high;
    }
}
