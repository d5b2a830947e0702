package org.furql.internal.parquet;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.furql.internal.input.Input;
import org.furql.internal.input.SeekableFile;

/** What a Parquet file may unpack to, in bytes and in values. A few bytes can stand for any number of either. */
final class UnpackBudget {
    private static final long GRACE = 20_000_000;
    private static final int VALUES_PER_BYTE = 200;

    private final Input input;
    private final long mostBytes;
    private final long mostValues;
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicLong values = new AtomicLong();
    private long expectedBytes;

    UnpackBudget(Input input, long size) {
        this.input = input;
        this.mostBytes = SeekableFile.mostUnpacked(size);
        this.mostValues = GRACE + VALUES_PER_BYTE * size;
    }

    /** For what the footer states, so that a refusal comes before any work. */
    void expectBytes(long count) {
        expectedBytes += Math.min(count, mostBytes + 1);
        if (expectedBytes > mostBytes) {
            throw SeekableFile.tooLarge(input);
        }
    }

    void spendBytes(int count) {
        if (count < 0 || bytes.addAndGet(count) > mostBytes) {
            throw SeekableFile.tooLarge(input);
        }
    }

    void spendValues(long count) {
        if (count < 0 || count > mostValues || values.addAndGet(count) > mostValues) {
            throw input.error(String.format(
                    Locale.ROOT,
                    "this holds more than %,d values and %d for each of its bytes\nIf it is sound, save it as CSV.",
                    GRACE,
                    VALUES_PER_BYTE));
        }
    }
}
