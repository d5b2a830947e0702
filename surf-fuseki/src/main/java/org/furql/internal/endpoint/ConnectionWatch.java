package org.furql.internal.endpoint;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Cancels a query whose client has gone. Jetty does not look at a connection while it handles a request, and so would
 * notice only when it writes the answer.
 */
public final class ConnectionWatch {
    private static final long POLL_MILLIS = 100;

    private static final ScheduledThreadPoolExecutor POLLS = new ScheduledThreadPoolExecutor(1, poll -> {
        Thread thread = new Thread(poll, "furql-connections");
        thread.setDaemon(true);
        return thread;
    });

    static {
        POLLS.setRemoveOnCancelPolicy(true);
    }

    private ConnectionWatch() {}

    /**
     * Does the work for a request whose body has been read, and cancels it from another thread if the client closes its
     * side of the connection. A connection with TLS is not watched.
     *
     * @throws Refusal 503 if the work then ends with a {@link QueryCancelledException}
     */
    public static <T> T during(ServletRequest request, Runnable cancel, Supplier<T> work) {
        if (!(transportOf(request) instanceof SocketChannel connection)) {
            return work.get();
        }
        AtomicBoolean left = new AtomicBoolean();
        Runnable poll = () -> {
            if (!left.get() && hasEnded(connection)) {
                left.set(true);
                cancel.run();
            }
        };
        Future<?> polling = POLLS.scheduleWithFixedDelay(poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return work.get();
        } catch (QueryCancelledException stopped) {
            if (left.get()) {
                throw new Refusal(
                        HttpServletResponse.SC_SERVICE_UNAVAILABLE,
                        "the query was cancelled, because its client closed its side of the connection");
            }
            throw stopped;
        } finally {
            polling.cancel(false);
        }
    }

    /** Fuseki 5 and 6 use two editions of Jetty's servlets, whose requests have this method in different classes. */
    private static @Nullable Object transportOf(ServletRequest request) {
        if (request instanceof ServletRequestWrapper wrapper) {
            return transportOf(wrapper.getRequest());
        }
        try {
            return request.getClass().getMethod("getRequest").invoke(request) instanceof Request own
                    ? own.getConnectionMetaData().getConnection().getEndPoint().getTransport()
                    : null;
        } catch (ReflectiveOperationException notJetty) {
            return null;
        }
    }

    /** Ready to be read, with nothing to read. It takes no byte, which could belong to the client's next request. */
    private static boolean hasEnded(SocketChannel connection) {
        try (Selector selector = Selector.open()) {
            connection.register(selector, SelectionKey.OP_READ);
            return selector.selectNow() > 0
                    && connection.socket().getInputStream().available() == 0;
        } catch (IOException unknown) {
            return !connection.isOpen() || connection.socket().isInputShutdown();
        }
    }
}
