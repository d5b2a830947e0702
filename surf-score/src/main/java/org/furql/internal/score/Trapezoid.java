package org.furql.internal.score;

/**
 * A membership function: 0 up to {@code a}, rising to 1 at {@code b}, 1 until {@code c}, falling to 0 at {@code d}. An
 * edge with equal ends is a step whose point has degree 1, and a missing edge is a step at infinity.
 */
public record Trapezoid(double a, double b, double c, double d) {
    public Trapezoid {
        boolean ordered = a <= b && b <= c && c <= d;
        if (!ordered || (a != b && Double.isInfinite(b - a)) || (c != d && Double.isInfinite(d - c))) {
            throw new IllegalArgumentException("not a trapezoid: (" + a + ", " + b + ", " + c + ", " + d + ")");
        }
    }

    /** 0 up to {@code a}, 1 from {@code b}. */
    public static Trapezoid rising(double a, double b) {
        return new Trapezoid(a, b, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** 1 up to {@code c}, 0 from {@code d}. */
    public static Trapezoid falling(double c, double d) {
        return new Trapezoid(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, c, d);
    }

    /** A plain number. */
    public static Trapezoid at(double value) {
        return new Trapezoid(value, value, value, value);
    }

    /** The sum of two bounded fuzzy numbers. */
    public Trapezoid plus(Trapezoid other) {
        return new Trapezoid(a + other.a, b + other.b, c + other.c, d + other.d);
    }

    public Trapezoid dividedBy(int count) {
        return new Trapezoid(a / count, b / count, c / count, d / count);
    }

    /** Yager's index Y2, by which bounded fuzzy numbers are ordered. That of a sum is the sum of theirs. */
    public double index() {
        return ((a + d) + (b + c)) / 4;
    }

    public boolean rises() {
        return b != Double.NEGATIVE_INFINITY;
    }

    public boolean falls() {
        return c != Double.POSITIVE_INFINITY;
    }

    /** The degree of a value that is not NaN. */
    public double degree(double value) {
        if (value < b) {
            return value <= a ? 0 : (value - a) / (b - a);
        }
        if (value > c) {
            return value >= d ? 0 : (d - value) / (d - c);
        }
        return 1;
    }
}
