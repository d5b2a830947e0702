package org.furql.internal.workbench;

import static jakarta.servlet.http.HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
import static jakarta.servlet.http.HttpServletResponse.SC_SERVICE_UNAVAILABLE;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.store.Store;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a dataset's overview, which takes a scan. Unchanged data is scanned once. Changed data is scanned again only
 * after a rest of {@value #REST} times what the last scan took, and one scan serves all who wait for it. Safe to share
 * between threads.
 */
final class Overviews {
    private static final int REST = 20;

    /** A scan that is quicker than this needs no rest. */
    private static final Duration TRIVIAL = Duration.ofMillis(100);

    /** It has an overview, or else says why not. The times are in nanoseconds. */
    private record Scan(
            @Nullable Overview overview, String failure, Optional<Store.Version> version, long end, long cost) {}

    private final Store store;
    private final Supplier<Overview> scanner;
    private final LongSupplier clock;
    private @Nullable CompletableFuture<Scan> latest;

    Overviews(Store store, Supplier<Overview> scanner, LongSupplier clock) {
        this.store = store;
        this.scanner = scanner;
        this.clock = clock;
    }

    /**
     * Waits for the overview, unless the request is abandoned first. A scan goes on in any case.
     *
     * @param fresh whether changed data is scanned with no rest, as it is for a page that has just loaded a file
     * @throws Refusal 503 if the scan takes longer; 500 for bad data
     */
    Overview within(Duration patience, boolean fresh, CompletableFuture<?> abandoned) {
        Optional<Store.Version> now = store.read(store::version);
        CompletableFuture<Scan> scanning = scanFor(now, fresh);
        try {
            CompletableFuture.anyOf(scanning, abandoned).get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException late) {
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the data is still being counted; open the tab Data later", late);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Refusal(SC_SERVICE_UNAVAILABLE, "the server is stopping", stopped);
        }
        if (!scanning.isDone()) {
            throw new QueryCancelledException();
        }
        Scan scan = scanning.join();
        Overview overview = scan.overview();
        if (overview == null) {
            throw new Refusal(SC_INTERNAL_SERVER_ERROR, scan.failure());
        }
        return isOf(scan, now) ? overview : overview.dated();
    }

    private synchronized CompletableFuture<Scan> scanFor(Optional<Store.Version> now, boolean fresh) {
        if (latest == null || (latest.isDone() && isDue(latest.join(), now, fresh))) {
            latest = CompletableFuture.supplyAsync(this::scan, work -> {
                Thread thread = new Thread(work, "surf-overview");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return latest;
    }

    private boolean isDue(Scan last, Optional<Store.Version> now, boolean fresh) {
        return !isOf(last, now)
                && (fresh || last.cost() < TRIVIAL.toNanos() || clock.getAsLong() - last.end() >= REST * last.cost());
    }

    private static boolean isOf(Scan scan, Optional<Store.Version> version) {
        return version.isPresent() && version.equals(scan.version());
    }

    private Scan scan() {
        long start = clock.getAsLong();
        try {
            return store.read(() -> ended(scanner.get(), "", store.version(), start));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return ended(null, "the data cannot be counted: " + failure.getMessage(), Optional.empty(), start);
        }
    }

    private Scan ended(@Nullable Overview overview, String failure, Optional<Store.Version> version, long start) {
        long end = clock.getAsLong();
        return new Scan(overview, failure, version, end, end - start);
    }
}
