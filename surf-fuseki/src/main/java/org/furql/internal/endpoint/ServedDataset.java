package org.furql.internal.endpoint;

import static jakarta.servlet.http.HttpServletResponse.SC_BAD_REQUEST;
import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_REQUEST_ENTITY_TOO_LARGE;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.query.QueryCancelledException;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.BadDataException;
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
    /** A client can have its answer, and ask again, a moment before its place is free. */
    private static final long GRACE_MILLIS = 100;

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

    /** Empty where the data is another store's, which is not ours to scan. */
    public Optional<DatasetGraph> localData() {
        try {
            return Optional.of(surf.dataset().asDatasetGraph());
        } catch (BadDataException inAnotherStore) {
            return Optional.empty();
        }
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
        checkSize(text);
        SurfQuery query = surf.query(text).base(Fuseki.BaseParserSPARQL).onWarning(warning -> {});
        options.accept(query);
        return query.timeout(limits.time()).allowService(limits.allowsService());
    }

    /**
     * Reads a request's body as UTF-8, and no further than a query may be long.
     *
     * @throws Refusal 413 if it is longer, and 400 if it is no UTF-8
     */
    public String read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(limits.queryBytes());
        if (body.read() >= 0) {
            throw tooLarge();
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException malformed) {
            throw new Refusal(SC_BAD_REQUEST, "the request's body is not UTF-8");
        }
    }

    /**
     * Does the work as one of the dataset's concurrent queries.
     *
     * @throws Refusal 503 if too many are running, or time or memory runs out; 400 for a bad query and 500 for bad
     *     data, with SURF's exception as its cause
     */
    public <T> T admit(Supplier<T> work) {
        takePlace();
        try {
            return work.get();
        } catch (QueryCancelledException late) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the query timed out", late);
        } catch (OutOfMemoryError full) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the query needs more memory than the server has", full);
        } catch (SurfException fault) {
            if (Refusal.isForMemory(fault)) {
                throw new Refusal(SC_SERVICE_UNAVAILABLE, String.valueOf(fault.getMessage()));
            }
            int status = fault instanceof BadQueryException ? SC_BAD_REQUEST : SC_INTERNAL_SERVER_ERROR;
            throw new Refusal(status, String.valueOf(fault.getMessage()), fault);
        } finally {
            places.release();
        }
    }

    private void takePlace() {
        try {
            if (places.tryAcquire(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                SC_SERVICE_UNAVAILABLE,
                "the server is busy: its limit of queries at once is " + limits.concurrentQueries());
    }

    /**
     * Refuses a text that is longer than a query may be.
     *
     * @throws Refusal 413 if it is
     */
    public void checkSize(String text) {
        if (text.getBytes(StandardCharsets.UTF_8).length > limits.queryBytes()) {
            throw tooLarge();
        }
    }

    Refusal tooLarge() {
        return new Refusal(
                SC_REQUEST_ENTITY_TOO_LARGE, "the request is over the limit of " + limits.queryBytes() + " bytes");
    }
}
