package org.furql.internal.server;

/**
 * Where a server listens, and what it calls its dataset.
 *
 * @param port 0 for any free one
 * @param name the first step of the dataset's routes, without slashes
 */
public record Settings(String host, int port, String name) {
    /** Loopback, any free port, and the name {@code ds}. */
    public static Settings local() {
        return new Settings("127.0.0.1", 0, "ds");
    }
}
