package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_NOT_FOUND;
import static jakarta.servlet.http.HttpServletResponse.SC_NOT_MODIFIED;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.furql.internal.endpoint.Refusal;
import org.jspecify.annotations.Nullable;

/** Serves the page and its files from the class path, and nothing else that is there. */
final class Assets extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** No step has a dot before the last, so no path climbs. */
    private static final Pattern PATH = Pattern.compile("/(?:(?<library>ace|d3)/(?=(?:css|dist|src-min-noconflict)/))?"
            + "(?<file>(?:[\\w-]+/)?[\\w-]+(?:\\.min)?\\.(?<ending>js|css|svg|png))");

    private static final Map<String, String> LIBRARIES =
            Map.of("ace", "/META-INF/resources/webjars/ace/1.23.4/", "d3", "/META-INF/resources/webjars/d3/7.9.0/");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png");

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Matcher path = PATH.matcher(String.valueOf(request.getPathInfo()));
        if (request.getServletPath().isEmpty()) {
            send(read("index.html"), "html", request, response);
        } else if (path.matches()) {
            String folder = path.group("library") == null ? "" : LIBRARIES.get(path.group("library"));
            send(read(folder + path.group("file")), path.group("ending"), request, response);
        } else {
            send(null, "", request, response);
        }
    }

    /** Whatever the workbench sends, a browser runs nothing of it but the page's own scripts. */
    static void confine(HttpServletResponse response) {
        response.setHeader("Content-Security-Policy", POLICY);
        response.setHeader("X-Content-Type-Options", "nosniff");
    }

    private static byte @Nullable [] read(String resource) throws IOException {
        try (InputStream content = Assets.class.getResourceAsStream(resource)) {
            return content == null ? null : content.readAllBytes();
        }
    }

    private static void send(
            byte @Nullable [] content, String ending, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        confine(response);
        if (content == null) {
            new Refusal(SC_NOT_FOUND, "the workbench has no such file").send(response);
            return;
        }
        CRC32 sum = new CRC32();
        sum.update(content);
        String version = "\"" + Long.toHexString(sum.getValue()) + "\"";
        response.setHeader("ETag", version);
        response.setHeader("Cache-Control", "no-cache");
        if (version.equals(request.getHeader("If-None-Match"))) {
            response.setStatus(SC_NOT_MODIFIED);
            return;
        }
        response.setContentType(TYPES.get(ending));
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
    }
}
