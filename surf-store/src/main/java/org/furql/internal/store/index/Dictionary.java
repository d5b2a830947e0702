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
 * so neither does the order of a query's rows. The keys of columns are dense already, and are their own ids.
 *
 * <p>Terms and their numbers are decoded on first use, into pages. Threads may race to do so, and then write the same
 * value.
 */
public final class Dictionary {
    public static final Dictionary EMPTY = new Dictionary(new long[0]);

    /** The id of no term. */
    public static final int ABSENT = -1;

    /** A measure is kept with these bits flipped. They are those of a NaN that no measure has, so 0 means unknown. */
    private static final long UNKNOWN = 0x7ff8_0000_dead_beefL;

    private static final int PAGE_BITS = 10;
    private static final int IN_PAGE = (1 << PAGE_BITS) - 1;

    /** Null where each key is its own id. */
    private final long @Nullable [] keys;

    private final int size;
    private final long[][] measures;
    private final byte[][] kinds;
    private SoftReference<Node[][]> terms = new SoftReference<>(null);

    /** The keys are distinct and in ascending order. */
    Dictionary(long[] keys) {
        this(keys, keys.length);
    }

    private Dictionary(long @Nullable [] keys, int size) {
        this.keys = keys;
        this.size = size;
        this.measures = new long[(size >>> PAGE_BITS) + 1][];
        this.kinds = new byte[measures.length][];
    }

    /** For all keys below a bound. */
    static Dictionary below(int bound) {
        return new Dictionary(null, bound);
    }

    public int size() {
        return size;
    }

    /** The key's id, or {@link #ABSENT}. */
    public int id(long key) {
        if (keys == null) {
            return key >= 0 && key < size ? (int) key : ABSENT;
        }
        return Math.max(ABSENT, Arrays.binarySearch(keys, key));
    }

    public long key(int id) {
        return keys == null ? id : keys[id];
    }

    /** Those that have been decoded already, by page, or null. See {@link #decoded(Node[][], int)}. */
    public Node @Nullable [][] decoded() {
        return terms.get();
    }

    /** A term that is among the decoded ones, or null. */
    public static @Nullable Node decoded(Node[][] pages, int id) {
        Node[] page = pages[id >>> PAGE_BITS];
        return page == null ? null : page[id & IN_PAGE];
    }

    public Node term(int id, Storage storage) {
        Node[][] decoded = terms.get();
        if (decoded == null) {
            decoded = new Node[measures.length][];
            terms = new SoftReference<>(decoded);
        }
        Node[] page = decoded[id >>> PAGE_BITS];
        if (page == null) {
            page = new Node[IN_PAGE + 1];
            decoded[id >>> PAGE_BITS] = page;
        }
        Node term = page[id & IN_PAGE];
        if (term == null) {
            term = storage.term(key(id));
            page[id & IN_PAGE] = term;
        }
        return term;
    }

    /** See {@link TermKind#measure}. */
    public double measure(int id, Storage storage) {
        long[] page = measures[id >>> PAGE_BITS];
        long kept = page == null ? 0 : page[id & IN_PAGE];
        return Double.longBitsToDouble((kept == 0 ? decodeMeasure(id, storage) : kept) ^ UNKNOWN);
    }

    private long decodeMeasure(int id, Storage storage) {
        long kept = Double.doubleToLongBits(TermKind.measure(NodeValue.makeNode(storage.term(key(id))))) ^ UNKNOWN;
        if (measures[id >>> PAGE_BITS] == null) {
            measures[id >>> PAGE_BITS] = new long[IN_PAGE + 1];
        }
        measures[id >>> PAGE_BITS][id & IN_PAGE] = kept;
        return kept;
    }

    /** See {@link TermKind}. */
    public byte kind(int id, Storage storage) {
        byte[] page = kinds[id >>> PAGE_BITS];
        byte kept = page == null ? TermKind.NONE : page[id & IN_PAGE];
        return kept == TermKind.NONE ? decodeKind(id, storage) : kept;
    }

    private byte decodeKind(int id, Storage storage) {
        byte kind = TermKind.of(storage.term(key(id)));
        if (kinds[id >>> PAGE_BITS] == null) {
            kinds[id >>> PAGE_BITS] = new byte[IN_PAGE + 1];
        }
        kinds[id >>> PAGE_BITS][id & IN_PAGE] = kind;
        return kind;
    }

    /** A dictionary that also has the other's keys, or this one if it has them all. */
    Dictionary with(Dictionary other) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other : this;
        }
        Dictionary larger;
        if (keys == null || other.keys == null) {
            larger = below((int) Math.max(key(size - 1), other.key(other.size - 1)) + 1);
        } else {
            larger = new Dictionary(LongStream.concat(
                            LongStream.of(keys), LongStream.of(other.keys).filter(key -> id(key) == ABSENT))
                    .sorted()
                    .toArray());
        }
        if (larger.size == size) {
            return this;
        } else if (keepsIdsIn(larger)) {
            larger.takeDecoded(this);
        }
        return larger;
    }

    /** The last page is left out, since two versions of the data may go on differently in it. */
    private void takeDecoded(Dictionary smaller) {
        int pages = smaller.measures.length - 1;
        System.arraycopy(smaller.measures, 0, measures, 0, pages);
        System.arraycopy(smaller.kinds, 0, kinds, 0, pages);
        Node[][] decoded = smaller.terms.get();
        if (decoded != null) {
            terms = new SoftReference<>(Arrays.copyOf(Arrays.copyOf(decoded, pages), measures.length));
        }
    }

    /** Whether each id here is the same in a dictionary that has all these keys. */
    boolean keepsIdsIn(Dictionary larger) {
        return size == 0 || larger.key(size - 1) == key(size - 1);
    }

    /** For each id here, its id in a dictionary that has all these keys. */
    int[] idsIn(Dictionary larger) {
        int[] ids = new int[size];
        int there = 0;
        for (int id = 0; id < size; id++) {
            there = larger.keys == null ? (int) key(id) : there;
            while (larger.key(there) != key(id)) {
                there++;
            }
            ids[id] = there;
        }
        return ids;
    }

    long bytes() {
        return keys == null ? 0 : (long) size * (Long.BYTES + Long.BYTES + Byte.BYTES + Integer.BYTES);
    }
}
