package org.furql.internal.score;

/** A fuzzy quantifier: a shape over a proportion if it is relative ("most"), and else over a count ("about five"). */
public record Quantifier(Trapezoid shape, boolean relative) {
    /** The quantifier's degree at a proportion or a count. */
    public double degree(double amount) {
        return Math.min(rise(amount), fall(amount));
    }

    /** The rising edge alone. Sums are inexact, so a step is reached within the tolerance. */
    double rise(double amount) {
        if (shape.a() == shape.b()) {
            return amount >= shape.b() - Degrees.TOLERANCE ? 1 : 0;
        }
        return shape.degree(Math.min(amount, shape.b()));
    }

    /** The falling edge alone. */
    double fall(double amount) {
        if (shape.c() == shape.d()) {
            return amount <= shape.c() + Degrees.TOLERANCE ? 1 : 0;
        }
        return shape.degree(Math.max(amount, shape.c()));
    }
}
