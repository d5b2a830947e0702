package org.furql.reference;

/** The reference has no answer to compare with: the language allows several, or there are too many rows. */
final class NoVerdict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoVerdict(String reason) {
        super(reason);
    }
}
