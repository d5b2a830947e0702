package org.furql.internal.endpoint;

import java.time.Duration;

/**
 * What a server grants its clients.
 *
 * @param queryBytes the size of one query's text, in UTF-8
 * @param time the longest that one query may run; a client may ask for less
 * @param concurrentQueries how many queries of one dataset may run at once
 * @param allowsService whether a query may call another endpoint
 */
public record Limits(int queryBytes, Duration time, int concurrentQueries, boolean allowsService) {
    public static final Limits DEFAULT = new Limits(1 << 20, Duration.ofSeconds(60), 32, false);

    public Limits {
        if (queryBytes < 1 || time.toMillis() < 1 || concurrentQueries < 1) {
            throw new IllegalArgumentException("each limit must be above zero, not " + queryBytes + " bytes, "
                    + time.toMillis() + " ms and " + concurrentQueries + " queries");
        }
    }

    /** The size of a form that holds the longest query, at three bytes for one, and the protocol's other fields. */
    public int formBytes() {
        return (int) Math.min(Integer.MAX_VALUE, 3L * queryBytes + 65_536);
    }
}
