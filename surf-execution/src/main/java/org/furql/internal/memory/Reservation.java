package org.furql.internal.memory;

/** The part of a thread's memory that one table or buffer holds. */
public final class Reservation {
    private final MemoryLimit.Share share;
    private long bytes;

    public Reservation(MemoryLimit.Share share) {
        this.share = share;
    }

    public void add(long more) {
        bytes += more;
        share.take(more);
    }

    public void resize(long size) {
        add(size - bytes);
    }

    public long bytes() {
        return bytes;
    }
}
