package org.furql;

/** How "Q B X are A" gets its degree, in a statement that has no USING. On crisp data all three agree. */
public enum Interpretation {
    /** The quantifier at the ratio of two sums of degrees. The default. */
    ZADEH,
    /** Yager's ordered weighted average of how far each x's being B implies its being A. */
    OWA,
    /** Yager's best subset of the x that is large enough and satisfies that implication. */
    DECOMPOSITION
}
