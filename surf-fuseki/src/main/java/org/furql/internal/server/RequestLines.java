package org.furql.internal.server;

import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.time.Instant;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.RequestLog;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.NanoTime;
import org.furql.internal.endpoint.RemarkHeaders;
import org.jspecify.annotations.Nullable;

/** Logs one line for each request. It has no query string, header or body, since any of them may hold a password. */
record RequestLines(Consumer<String> log) implements RequestLog {
    private static final int LONGEST_FIELD = 200;

    @Override
    public void log(Request request, Response response) {
        Request.AuthenticationState signedIn = Request.getAuthenticationState(request);
        Principal user = signedIn == null ? null : signedIn.getUserPrincipal();
        log.accept(String.join(
                " ",
                Instant.ofEpochMilli(Request.getTimeStamp(request)).toString(),
                field(Request.getRemoteAddr(request)),
                // Jetty has taken each byte of the name for a character.
                field(
                        user == null
                                ? null
                                : new String(
                                        user.getName().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)),
                field(request.getMethod()),
                field(request.getHttpURI().getDecodedPath()),
                String.valueOf(response.getStatus()),
                Response.getContentBytesWritten(response) + "B",
                NanoTime.millisSince(request.getBeginNanoTime()) + "ms"));
    }

    private static String field(@Nullable String text) {
        return text == null || text.isEmpty()
                ? "-"
                : RemarkHeaders.encoded(text, LONGEST_FIELD).replace(" ", "%20");
    }
}
