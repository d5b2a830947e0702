package org.furql.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class MemoryLimitTest {
    private static final long MB = 1 << 20;

    private final MemoryLimit limit = new MemoryLimit(100 * MB);
    private final AtomicBoolean firstCancelled = new AtomicBoolean();
    private final MemoryLimit.Share first = limit.share(firstCancelled);
    private final MemoryLimit.Share second = limit.share(new AtomicBoolean());

    @Test
    void largestQueryGivesWayToTheOneThatAsks() {
        first.take(90 * MB);

        CompletableFuture<Void> asking = CompletableFuture.runAsync(() -> second.take(20 * MB));
        while (!firstCancelled.get()) {
            assertThat(asking).isNotDone();
        }
        first.close();

        asking.join();
        assertThat(first.isRefused()).isTrue();
        assertThat(second.isRefused()).isFalse();
    }

    @Test
    void queryThatWouldBeTheLargestIsRefusedItself() {
        first.take(40 * MB);

        assertThatThrownBy(() -> second.take(70 * MB)).isInstanceOf(MemoryLimit.Exceeded.class);
        assertThat(firstCancelled).isFalse();
    }
}
