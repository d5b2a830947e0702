package org.furql.internal.store;

import java.io.Serializable;
import java.util.Optional;

/** The least and the greatest of some finite numbers. */
public record ValueExtent(double min, double max) implements Serializable {
    /** That of one number, unless it is NaN or infinite. */
    public static Optional<ValueExtent> of(double number) {
        return Double.isFinite(number) ? Optional.of(new ValueExtent(number, number)) : Optional.empty();
    }

    public ValueExtent plus(ValueExtent other) {
        return new ValueExtent(Math.min(min, other.min), Math.max(max, other.max));
    }
}
