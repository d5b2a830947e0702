package org.furql.internal.batch;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** The terms that a query meets outside the index, which all its threads share. Each thread fills pages of its own. */
public final class ComputedTerms {
    static final int PAGE_BITS = 8;
    static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** The ids of all but the loose terms and those that are kept by their keys. */
    final Map<Node, Integer> ids = new ConcurrentHashMap<>();

    /** Guarded by this object, as is {@link #bytes}. */
    final Long2IntOpenHashMap idsOfKeys = new Long2IntOpenHashMap();

    long bytes;

    private volatile Page[] pages = new Page[4];
    private int pageCount;

    /**
     * Terms with what is known of them. A number or a resource may lack its node, which is then made when asked for.
     */
    static final class Page {
        static final long BYTES = 22L * PAGE_SIZE;

        final int first;
        final @Nullable Node[] nodes = new Node[PAGE_SIZE];
        final byte[] kinds = new byte[PAGE_SIZE];
        final double[] measures = new double[PAGE_SIZE];
        final boolean[] loose = new boolean[PAGE_SIZE];

        /** The storage's key of a resource, or the divisor of a quotient, or the mark of a float of Cypher's. */
        final long[] extras = new long[PAGE_SIZE];

        int size;

        Page(int first) {
            this.first = first;
        }
    }

    synchronized Page newPage() {
        Page page = new Page(Math.multiplyExact(pageCount, PAGE_SIZE));
        Page[] all = pageCount < pages.length ? pages : Arrays.copyOf(pages, 2 * pageCount);
        all[pageCount++] = page;
        pages = all;
        return page;
    }

    Page pageOf(int number) {
        return pages[number >>> PAGE_BITS];
    }
}
