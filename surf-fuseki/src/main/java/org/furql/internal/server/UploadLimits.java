package org.furql.internal.server;

import jakarta.servlet.http.HttpServletResponse;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.ProxyInputStream;
import org.furql.internal.endpoint.Refusal;

/**
 * What a client may send.
 *
 * @param bytes the size of a write's body
 * @param pause the longest that a connection may be silent while the server waits for it
 */
public record UploadLimits(long bytes, Duration pause) {
    /** Any size. */
    public static final UploadLimits DEFAULT = new UploadLimits(Long.MAX_VALUE, Duration.ofSeconds(30));

    public UploadLimits {
        if (bytes < 1) {
            throw new IllegalArgumentException("--max-upload-size takes a number above 0, and not " + bytes);
        }
    }

    boolean limitsSize() {
        return bytes < Long.MAX_VALUE;
    }

    /** Wraps streams so that reading them fails as {@link #check} does, once they have together given too much. */
    UnaryOperator<InputStream> meter() {
        AtomicLong total = new AtomicLong();
        return stream -> new ProxyInputStream(stream) {
            @Override
            protected void afterRead(int count) {
                check(total.addAndGet(Math.max(0, count)));
            }
        };
    }

    /** @throws Refusal 413 if a body may not have this size */
    void check(long size) {
        if (size > bytes) {
            throw new Refusal(
                    HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE,
                    "the upload is over the limit of " + bytes + " bytes");
        }
    }
}
