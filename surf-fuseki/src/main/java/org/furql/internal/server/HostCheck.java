package org.furql.internal.server;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.furql.internal.endpoint.Refusal;

/**
 * Refuses a request that calls a server on loopback by a stranger's name. A site can point its own name at 127.0.0.1,
 * and a browser then lets its page read and write as if it were ours.
 */
final class HostCheck implements Filter {
    /** Nobody else can decide where these lead. */
    private static final Pattern FIXED = Pattern.compile("(?i)localhost|\\d+(\\.\\d+){3}|\\[[\\p{XDigit}:.]+]");

    private final Settings settings;

    HostCheck(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain rest)
            throws IOException, ServletException {
        String name = request.getServerName();
        if (FIXED.matcher(name).matches()
                || name.equalsIgnoreCase(settings.host())
                || settings.hostNames().stream().anyMatch(name::equalsIgnoreCase)) {
            rest.doFilter(request, response);
        } else {
            new Refusal(
                            HttpServletResponse.SC_FORBIDDEN,
                            "this server does not answer to the name " + name + "; --allow-host adds a name")
                    .send((HttpServletResponse) response);
        }
    }
}
