package org.furql.internal.server;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.handler.CrossOriginHandler;
import org.furql.internal.endpoint.RemarkHeaders;

/** Lets the pages of some origins read. {@link Writes} refuses them all the same. */
final class Origins {
    private static final Pattern ORIGIN =
            Pattern.compile("[a-z][a-z0-9+.-]*://(?:[a-z0-9_.-]+|\\[[0-9a-f:.]+])(?::\\d{1,5})?");

    private Origins() {}

    /** The origin as a browser sends it. */
    static String normalized(String written) {
        String origin = written.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$", "$1")
                .replaceFirst("^(https://.*):443$", "$1");
        if (!ORIGIN.matcher(origin).matches()) {
            throw new IllegalArgumentException(
                    "--allow-origin takes one origin, such as https://example.org or http://localhost:8080, and not '"
                            + written + "'");
        }
        return origin;
    }

    /** It stands before the password, since a browser sends none when it asks for permission. */
    static Handler.Singleton admitting(Set<String> origins) {
        CrossOriginHandler handler = new CrossOriginHandler();
        handler.setAllowedOriginPatterns(origins.stream()
                .map(origin -> origin.replaceAll("[.+\\[\\]]", "\\\\$0"))
                .collect(Collectors.toSet()));
        handler.setAllowedMethods(Set.of("GET", "HEAD", "POST"));
        handler.setAllowedHeaders(Set.of("Accept", "Authorization", "Content-Type"));
        handler.setExposedHeaders(Set.of(RemarkHeaders.WARNING, RemarkHeaders.NOTE));
        handler.setAllowCredentials(true);
        return handler;
    }
}
