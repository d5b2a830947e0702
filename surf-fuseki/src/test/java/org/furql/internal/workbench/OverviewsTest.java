package org.furql.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.furql.Surf;
import org.furql.internal.endpoint.Limits;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.store.Store;
import org.junit.jupiter.api.Test;

class OverviewsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final CompletableFuture<Boolean> NEVER = new CompletableFuture<>();

    private final Surf surf = Served.loaded("data/ways.ttl");
    private final AtomicLong clock = new AtomicLong();
    private final AtomicInteger scans = new AtomicInteger();
    private final Semaphore permits = new Semaphore(10);

    /** Each scan takes a second by the clock. */
    private final Overviews overviews = new Overviews(
            Store.over(surf.dataset().asDatasetGraph()),
            () -> {
                scans.incrementAndGet();
                permits.acquireUninterruptibly();
                pass(1);
                return Overview.of(new ServedDataset(surf, Limits.DEFAULT, query -> {}), "ds", false);
            },
            clock::get);

    private void pass(int seconds) {
        clock.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    @Test
    void unchangedDataIsScannedOnce() {
        overviews.within(PATIENCE, false, NEVER);
        pass(1000);

        assertThat(overviews.within(PATIENCE, false, NEVER).current()).isTrue();
        assertThat(scans).hasValue(1);
    }

    @Test
    void changedDataIsScannedAgainOnlyAfterARest() {
        long before = overviews.within(PATIENCE, false, NEVER).triples();
        surf.update("INSERT DATA { :ann :age 30 }");

        pass(19);
        assertThat(overviews.within(PATIENCE, false, NEVER))
                .returns(before, Overview::triples)
                .returns(false, Overview::current);
        pass(1);
        assertThat(overviews.within(PATIENCE, false, NEVER))
                .returns(before + 1, Overview::triples)
                .returns(true, Overview::current);
    }

    @Test
    void scanThatOutlastsItsRequestsServesALaterOne() {
        permits.drainPermits();
        for (int request = 0; request < 2; request++) {
            assertThatThrownBy(() -> overviews.within(Duration.ofMillis(5), false, NEVER))
                    .hasMessageContaining("still being counted");
        }
        permits.release(10);

        assertThat(overviews.within(PATIENCE, false, NEVER).fuzzy()).isPositive();
        assertThat(scans).hasValue(1);
    }
}
