package org.furql.internal.store;

/** Maps {@code low} to 0 and {@code high} to 1, linearly. A {@code low} above {@code high} turns a cost round. */
public record DegreeRange(double low, double high) {
    public DegreeRange {
        if (!Double.isFinite(high - low) || low == high) {
            throw new IllegalArgumentException(
                    "a degree range needs two different finite ends, not " + low + " and " + high);
        }
    }

    /** The value's degree; values beyond an end get that end's. */
    public double degreeOf(double value) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    /** Whether the value lies beyond an end. */
    public boolean clamps(double value) {
        return value < Math.min(low, high) || value > Math.max(low, high);
    }
}
