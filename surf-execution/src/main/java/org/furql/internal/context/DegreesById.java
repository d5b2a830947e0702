package org.furql.internal.context;

import java.util.Arrays;

/**
 * The degree of a pattern's best match for each id that has been asked about, which all threads share. They may race to
 * find one, and then write the same value. Pages are made as they are needed, since ids may lie far apart.
 */
final class DegreesById {
    /** What an id has that nobody has asked about. */
    static final double UNKNOWN = -1;

    private static final int PAGE_BITS = 11;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;
    static final long PAGE_BYTES = Long.BYTES << PAGE_BITS;

    private static final long BITS_OF_UNKNOWN = Double.doubleToRawLongBits(UNKNOWN);
    private static final long[] EMPTY_PAGE = new long[IN_PAGE + 1];

    /** A degree is kept with the bits of {@link #UNKNOWN} flipped, so that a new page needs no filling. */
    private final long[][] pages;

    /** For the ids below a bound. */
    DegreesById(int bound) {
        pages = new long[(bound >>> PAGE_BITS) + 1][];
        Arrays.fill(pages, EMPTY_PAGE);
    }

    double get(int id) {
        int page = id >>> PAGE_BITS;
        return page < pages.length ? Double.longBitsToDouble(pages[page][id & IN_PAGE] ^ BITS_OF_UNKNOWN) : UNKNOWN;
    }

    /** An id beyond the bound is not kept. It tells whether it has made a page. */
    boolean put(int id, double degree) {
        int page = id >>> PAGE_BITS;
        if (page >= pages.length) {
            return false;
        }
        boolean isNew = pages[page] == EMPTY_PAGE;
        long[] own = isNew ? new long[IN_PAGE + 1] : pages[page];
        own[id & IN_PAGE] = Double.doubleToRawLongBits(degree) ^ BITS_OF_UNKNOWN;
        if (isNew) {
            pages[page] = own;
        }
        return isNew;
    }
}
