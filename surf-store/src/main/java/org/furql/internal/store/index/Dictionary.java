package org.furql.internal.store.index;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.store.scan.Storage;
import org.jspecify.annotations.Nullable;

/**
 * Gives the indexed terms dense ids, in the order of their keys. That order does not depend on what was indexed when,
 * so neither does the order of a query's rows.
 *
 * <p>Terms and their numbers are decoded on first use. Threads may race to do so, and then write the same value.
 */
public final class Dictionary {
    public static final Dictionary EMPTY = new Dictionary(new long[0]);

    /** The id of no term. */
    public static final int ABSENT = -1;

    /** A measure is kept with these bits flipped. They are those of a NaN that no measure has, so 0 means unknown. */
    private static final long UNKNOWN = 0x7ff8_0000_dead_beefL;

    private static final TermKind[] KINDS = TermKind.values();

    private final long[] keys;
    private final long[] measures;
    private final byte[] kinds;
    private SoftReference<@Nullable Node[]> terms = new SoftReference<>(null);

    /** The keys are distinct and in ascending order. */
    Dictionary(long[] keys) {
        this.keys = keys;
        this.measures = new long[keys.length];
        this.kinds = new byte[keys.length];
    }

    public int size() {
        return keys.length;
    }

    /** The key's id, or {@link #ABSENT}. */
    public int id(long key) {
        return Math.max(ABSENT, Arrays.binarySearch(keys, key));
    }

    public long key(int id) {
        return keys[id];
    }

    public Node term(int id, Storage storage) {
        @Nullable Node[] decoded = terms.get();
        if (decoded == null) {
            decoded = new Node[keys.length];
            terms = new SoftReference<>(decoded);
        }
        Node term = decoded[id];
        if (term == null) {
            term = storage.term(keys[id]);
            decoded[id] = term;
        }
        return term;
    }

    /** See {@link TermKind#measure}. */
    public double measure(int id, Storage storage) {
        long kept = measures[id];
        if (kept == 0) {
            kept = Double.doubleToLongBits(TermKind.measure(NodeValue.makeNode(storage.term(keys[id])))) ^ UNKNOWN;
            measures[id] = kept;
        }
        return Double.longBitsToDouble(kept ^ UNKNOWN);
    }

    @SuppressWarnings("EnumOrdinal") // The ordinal never leaves this array.
    public TermKind kind(int id, Storage storage) {
        int kept = kinds[id];
        if (kept == 0) {
            kept = 1 + TermKind.of(storage.term(keys[id])).ordinal();
            kinds[id] = (byte) kept;
        }
        return KINDS[kept - 1];
    }

    /** A dictionary that also has the other's keys, or this one if it has them all. What is decoded here stays so. */
    Dictionary with(Dictionary other) {
        long[] added =
                LongStream.of(other.keys).filter(key -> id(key) == ABSENT).toArray();
        if (added.length == 0) {
            return this;
        }
        Dictionary larger = new Dictionary(new long[keys.length + added.length]);
        @Nullable Node[] decoded = terms.get();
        @Nullable Node[] kept = decoded == null ? null : new Node[larger.size()];
        larger.terms = new SoftReference<>(kept);
        for (int from = 0, i = 0; i <= added.length; i++) {
            int until = i < added.length ? -Arrays.binarySearch(keys, from, keys.length, added[i]) - 1 : keys.length;
            System.arraycopy(keys, from, larger.keys, from + i, until - from);
            System.arraycopy(measures, from, larger.measures, from + i, until - from);
            System.arraycopy(kinds, from, larger.kinds, from + i, until - from);
            if (decoded != null && kept != null) {
                System.arraycopy(decoded, from, kept, from + i, until - from);
            }
            if (i < added.length) {
                larger.keys[until + i] = added[i];
            }
            from = until;
        }
        return larger;
    }

    /** Whether each id here is the same in a dictionary that has all these keys. */
    boolean keepsIdsIn(Dictionary larger) {
        return keys.length == 0 || larger.keys[keys.length - 1] == keys[keys.length - 1];
    }

    /** For each id here, its id in a dictionary that has all these keys. */
    int[] idsIn(Dictionary larger) {
        int[] ids = new int[keys.length];
        int there = 0;
        for (int id = 0; id < keys.length; id++) {
            while (larger.keys[there] != keys[id]) {
                there++;
            }
            ids[id] = there;
        }
        return ids;
    }

    long bytes() {
        return (long) keys.length * (Long.BYTES + Long.BYTES + Byte.BYTES + Integer.BYTES);
    }
}
