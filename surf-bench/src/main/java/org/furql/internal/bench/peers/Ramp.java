package org.furql.internal.bench.peers;

/** A term or a quantifier that rises or falls in a line, from where its degree is 0 to where it is 1. */
record Ramp(double zero, double one) {
    double degree(double value) {
        double degree = (value - zero) / (one - zero);
        return degree <= 0 ? 0 : degree >= 1 ? 1 : degree;
    }
}
