package org.furql.internal.endpoint;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.jena.fuseki.servlets.ActionErrorException;
import org.furql.internal.memory.MemoryLimit;
import org.jspecify.annotations.Nullable;

/** A request that gets no answer, with its HTTP status and a message for the user. */
public final class Refusal extends ActionErrorException {
    private static final long serialVersionUID = 1L;

    public Refusal(int status, String message) {
        this(status, message, null);
    }

    public Refusal(int status, String message, @Nullable Throwable cause) {
        super(status, message, cause);
    }

    /** Whether a failure comes of a full heap or of the limit on memory, which is no fault of the request. */
    public static boolean isForMemory(Throwable failure) {
        return ExceptionUtils.indexOfType(failure, OutOfMemoryError.class) >= 0
                || ExceptionUtils.indexOfType(failure, MemoryLimit.Exceeded.class) >= 0;
    }

    public int status() {
        return getRC();
    }

    /** Sends it as plain text. Fuseki's own way takes characters for bytes, and so loses any message beyond ASCII. */
    public void send(HttpServletResponse response) throws IOException {
        byte[] text = (getMessage() + "\n").getBytes(StandardCharsets.UTF_8);
        response.setStatus(status());
        response.setContentType("text/plain;charset=utf-8");
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cache-Control", "no-store");
        if (status() == HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE
                || status() == HttpServletResponse.SC_REQUEST_TIMEOUT) {
            response.setHeader("Connection", "close");
        }
        response.setContentLength(text.length);
        response.getOutputStream().write(text);
    }
}
