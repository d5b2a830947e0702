package org.furql.internal.server;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.Requests;
import org.furql.internal.endpoint.ServedDataset;

/**
 * Reads a request's form before Fuseki does so to choose a route, so that one too large gets 413 on every route. After
 * a refusal it reads on for a while, because closing on a client that still sends would lose it the refusal.
 *
 * @param loadPath the route whose body is a file, whatever its type is said to be
 */
record BodyCheck(ServedDataset served, String loadPath) implements Filter {
    private static final long SKIPPED_BYTES = 32 << 20;

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain rest)
            throws IOException, ServletException {
        HttpServletResponse reply = (HttpServletResponse) response;
        try {
            if (!((HttpServletRequest) request).getRequestURI().equals(loadPath)) {
                Requests.readParameters(request, served);
            }
            rest.doFilter(request, response);
        } catch (Refusal refusal) {
            refusal.send(reply);
        }
        if (reply.isCommitted()
                && reply.getStatus() >= HttpServletResponse.SC_BAD_REQUEST
                && reply.getStatus() != HttpServletResponse.SC_REQUEST_TIMEOUT) {
            skipBody(request);
        }
    }

    private static long skipBody(ServletRequest request) {
        try {
            return request.getInputStream().skip(SKIPPED_BYTES);
        } catch (IOException | IllegalStateException endedOrTaken) {
            return 0;
        }
    }
}
