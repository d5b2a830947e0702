package org.furql.internal.score;

/** A fuzzy term such as "young", with its hedges folded into one power: 2 for "very", one half for "somewhat". */
public record Term(Trapezoid shape, double power) {
    public Term {
        if (!(power > 0 && power < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("not a hedge's power: " + power);
        }
    }

    public static Term of(Trapezoid shape) {
        return new Term(shape, 1);
    }

    /** The degree of a value that is not NaN. */
    public double degree(double value) {
        double plain = shape.degree(value);
        return power == 1 ? plain : Math.pow(plain, power);
    }
}
