package org.furql.reference;

import java.util.Locale;
import org.furql.internal.parser.syntax.Prologue;

/** A logic's t-norm and conorm, as the textbooks print them. */
enum Norm {
    GOEDEL,
    PRODUCT,
    LUKASIEWICZ;

    static Norm of(Prologue prologue) {
        return prologue.logic()
                .map(name -> valueOf(name.text().toUpperCase(Locale.ROOT)))
                .orElse(GOEDEL);
    }

    double and(double a, double b) {
        return switch (this) {
            case GOEDEL -> Math.min(a, b);
            case PRODUCT -> a * b;
            case LUKASIEWICZ -> Math.max(0, a + b - 1);
        };
    }

    double or(double a, double b) {
        return switch (this) {
            case GOEDEL -> Math.max(a, b);
            case PRODUCT -> a + b - a * b;
            case LUKASIEWICZ -> Math.min(1, a + b);
        };
    }
}
