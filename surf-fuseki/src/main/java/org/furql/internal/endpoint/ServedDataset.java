package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.query.QueryCancelledException;
import org.furql.BadQueryException;
import org.furql.Surf;
import org.furql.SurfException;
import org.furql.SurfQuery;

/**
 * One dataset as its routes share it: one {@link Surf}, and so one index, under one set of limits. Safe to share
 * between threads.
 *
 * <pre>{@code
 * List<Answer> answers = served.admit(() -> served.query(text).select());
 * }</pre>
 */
public final class ServedDataset {
    private final Surf surf;
    private final Limits limits;
    private final Consumer<SurfQuery> options;
    private final Semaphore places;

    /** The options are those that the operator gives every query. */
    public ServedDataset(Surf surf, Limits limits, Consumer<SurfQuery> options) {
        this.surf = surf;
        this.limits = limits;
        this.options = options;
        this.places = new Semaphore(limits.concurrentQueries());
    }

    /** For what is no query. A client's text goes through {@link #query}. */
    public Surf surf() {
        return surf;
    }

    public Limits limits() {
        return limits;
    }

    /**
     * A client's query, with the limits and the operator's options set. Run it inside {@link #admit}.
     *
     * @throws Refusal 413 if the text is too long
     */
    public SurfQuery query(String text) {
        checkSize(text.getBytes(StandardCharsets.UTF_8).length);
        SurfQuery query = surf.query(text).base(Fuseki.BaseParserSPARQL).onWarning(warning -> {});
        options.accept(query);
        return query.timeout(limits.time()).allowService(limits.allowsService());
    }

    /**
     * Reads a request's body as UTF-8, and no further than a query may be long.
     *
     * @throws Refusal 413 if it is longer
     */
    public String read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(limits.queryBytes());
        checkSize(bytes.length + (body.read() < 0 ? 0L : 1L));
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /**
     * Does the work as one of the dataset's concurrent queries.
     *
     * @throws Refusal 503 at once if too many are running, 503 on a time-out, 400 for a bad query and 500 for bad data,
     *     with SURF's exception as its cause
     */
    public <T> T admit(Supplier<T> work) {
        if (!places.tryAcquire()) {
            throw new Refusal(
                    SC_SERVICE_UNAVAILABLE,
                    "the server is busy: it runs at most " + limits.concurrentQueries() + " queries at once");
        }
        try {
            return work.get();
        } catch (QueryCancelledException late) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the query timed out", late);
        } catch (SurfException fault) {
            int status = fault instanceof BadQueryException ? SC_BAD_REQUEST : SC_INTERNAL_SERVER_ERROR;
            throw new Refusal(status, String.valueOf(fault.getMessage()), fault);
        } finally {
            places.release();
        }
    }

    private void checkSize(long bytes) {
        if (bytes > limits.queryBytes()) {
            throw new Refusal(
                    SC_REQUEST_ENTITY_TOO_LARGE, "the query is over the limit of " + limits.queryBytes() + " bytes");
        }
    }
}
