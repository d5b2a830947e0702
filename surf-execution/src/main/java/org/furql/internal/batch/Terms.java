package org.furql.internal.batch;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.OptionalLong;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.furql.internal.formula.TermValues;
import org.furql.internal.memory.MemoryLimit;
import org.furql.internal.memory.TermSize;
import org.furql.internal.store.index.Dictionary;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.store.scan.Storage;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of a query's ids for RDF terms: the index's own, and after them those of any other term. A term has
 * one id, except that a computed number which nothing compares by id may have a loose one, which is far cheaper to get.
 */
public final class Terms {
    /** ARQ keeps 24 places of a quotient. From this size on, those are more digits than a double has. */
    public static final double LEAST_QUOTIENT = 1e-3;

    private static final long BYTES_PER_KEY = 32;

    /** Stands in the place of a divisor. */
    private static final long CYPHERS_FLOAT = -1;

    private static final int RECENT_BITS = 12;
    private static final int IN_PAGE = ComputedTerms.PAGE_SIZE - 1;

    private final Dictionary dictionary;
    private final Storage storage;
    private final MemoryLimit.Share memory;
    private final ComputedTerms computed;
    private final int indexed;
    private ComputedTerms.@Nullable Page page;

    /** The ids of the latest numbers, plus 1, by their hash. */
    private int[] recent = {};

    public Terms(Dictionary dictionary, Storage storage, MemoryLimit.Share memory, ComputedTerms computed) {
        this.dictionary = dictionary;
        this.storage = storage;
        this.memory = memory;
        this.computed = computed;
        this.indexed = dictionary.size();
    }

    /** The id of exactly this term. */
    public int id(Node term) {
        Integer known = computed.ids.get(term);
        if (known != null) {
            return known;
        }
        OptionalLong key = indexed > 0 ? storedKey(term) : OptionalLong.empty();
        int id = key.isPresent() ? dictionary.id(key.getAsLong()) : Dictionary.ABSENT;
        if (id == Dictionary.ABSENT) {
            return intern(term);
        }
        if (computed.ids.size() < 1 << RECENT_BITS) {
            computed.ids.put(term, id);
        }
        return id;
    }

    private OptionalLong storedKey(Node term) {
        return storage.stored(term).equals(term) ? storage.key(term) : OptionalLong.empty();
    }

    /** Once terms have taken a quarter of the memory, a stored resource is kept by its key alone. */
    private int intern(Node term) {
        synchronized (computed) {
            Integer known = computed.ids.get(term);
            if (known != null) {
                return known;
            }
            boolean byKey = computed.bytes > memory.limit() / 4 && (term.isURI() || term.isBlank());
            OptionalLong key = byKey ? storedKey(term) : OptionalLong.empty();
            if (key.isPresent()) {
                return computed.idsOfKeys.computeIfAbsent(key.getAsLong(), (long absent) -> {
                    memory.take(BYTES_PER_KEY);
                    return add(null, TermKind.RESOURCE, Double.NaN, absent, false);
                });
            }
            computed.bytes += TermSize.of(term);
            int id = add(term, false);
            computed.ids.put(term, id);
            return id;
        }
    }

    /** A loose id for any node. */
    public int looseId(Node node) {
        return add(node, true);
    }

    private int add(Node term, boolean loose) {
        memory.take(TermSize.of(term));
        if (!term.isLiteral()) {
            return add(term, TermKind.of(term), Double.NaN, 0, loose);
        }
        NodeValue value = NodeValue.makeNode(term);
        return add(term, TermKind.of(value), TermKind.measure(value), 0, loose);
    }

    private int add(@Nullable Node term, byte kind, double measure, long extra, boolean loose) {
        ComputedTerms.Page own = page;
        if (own == null || own.size == ComputedTerms.PAGE_SIZE) {
            memory.take(ComputedTerms.Page.BYTES);
            own = computed.newPage();
            page = own;
        }
        own.nodes[own.size] = term;
        own.kinds[own.size] = kind;
        own.measures[own.size] = measure;
        own.extras[own.size] = extra;
        own.loose[own.size] = loose;
        return Math.addExact(indexed, own.first + own.size++);
    }

    /** A loose id for a number whose kind is {@link TermKind#DOUBLE} or above. */
    public int looseNumber(byte kind, double value) {
        return looseNumber(kind, value, 0);
    }

    /** The same for a number that Cypher has computed, which spells a float otherwise than ARQ. */
    public int looseCypherNumber(byte kind, double value) {
        return looseNumber(kind, value, kind == TermKind.DOUBLE ? CYPHERS_FLOAT : 0);
    }

    /**
     * Whether the nearest double of the quotient of two integers is that of ARQ's decimal, and gives the dividend back.
     */
    public static boolean isQuotient(double dividend, double divisor) {
        return divisor > 0
                && divisor <= Integer.MAX_VALUE
                && Math.abs(dividend) <= Integer.MAX_VALUE
                && (dividend == 0 || Math.abs(dividend / divisor) >= LEAST_QUOTIENT);
    }

    /** A loose id for the decimal that ARQ makes of two integers that pass {@link #isQuotient}. */
    public int looseQuotient(long dividend, long divisor) {
        return looseNumber(TermKind.ROUNDED, (double) dividend / (double) divisor, divisor);
    }

    private int looseNumber(byte kind, double value, long divisor) {
        if (recent.length == 0) {
            recent = new int[1 << RECENT_BITS];
        }
        long bits = Double.doubleToRawLongBits(value);
        int place = (int) (HashCommon.mix(bits + kind + (divisor << Byte.SIZE)) >>> (Long.SIZE - RECENT_BITS));
        int number = recent[place] - 1 - indexed;
        if (number >= 0) {
            ComputedTerms.Page held = computed.pageOf(number);
            int at = number & IN_PAGE;
            if (Double.doubleToRawLongBits(held.measures[at]) == bits
                    && held.kinds[at] == kind
                    && held.extras[at] == divisor) {
                return indexed + number;
            }
        }
        recent[place] = 1 + add(null, kind, value, divisor, true);
        return recent[place] - 1;
    }

    public boolean isLoose(int id) {
        return id >= indexed && computed.pageOf(id - indexed).loose[(id - indexed) & IN_PAGE];
    }

    /** The one id of the term that any id stands for. */
    public int canonical(int id) {
        return isLoose(id) ? id(term(id)) : id;
    }

    /** The id of the term as the store spells it, which is the one that matches triples. */
    public int storedId(Node term) {
        return id(storage.stored(term));
    }

    /** The storage's key for the term, unless it is known to have none. */
    public OptionalLong key(int id) {
        return id < indexed ? OptionalLong.of(dictionary.key(id)) : storage.key(term(id));
    }

    public Node term(int id) {
        if (id < indexed) {
            return dictionary.term(id, storage);
        }
        ComputedTerms.Page held = computed.pageOf(id - indexed);
        int at = (id - indexed) & IN_PAGE;
        Node term = held.nodes[at];
        if (term != null) {
            return term;
        } else if (held.kinds[at] == TermKind.RESOURCE) {
            return storage.term(held.extras[at]);
        }
        term = held.extras[at] == CYPHERS_FLOAT
                ? TermValues.term(held.measures[at])
                : number(held.kinds[at], held.measures[at], held.extras[at]).asNode();
        // Only a small query can afford to keep the node of each number.
        held.nodes[at] = (long) held.first * TermSize.BYTES_PER_TERM < memory.limit() / 16 ? term : null;
        return term;
    }

    private static NodeValue number(byte kind, double value, long divisor) {
        return divisor == 0
                ? TermKind.number(kind, value)
                : XSDFuncOp.numDivide(
                        NodeValue.makeInteger(Math.round(value * (double) divisor)), NodeValue.makeInteger(divisor));
    }

    /**
     * Puts the terms of some ids into every so many places of an array, from an offset on. An unbound cell's place
     * stays as it is.
     */
    public void terms(int[] ids, @Nullable Node[] into, int offset, int stride) {
        Node[][] decoded = dictionary.decoded();
        for (int i = 0; i < ids.length; i++) {
            int id = ids[i];
            if (id != Batch.UNBOUND) {
                Node term = decoded != null && id < indexed ? Dictionary.decoded(decoded, id) : null;
                into[offset + i * stride] = term != null ? term : term(id);
            }
        }
    }

    /** The number of ids that are the index's. */
    public int indexed() {
        return indexed;
    }

    /** Null for {@link Batch#UNBOUND}. */
    public @Nullable NodeValue value(int id) {
        return id == Batch.UNBOUND ? null : NodeValue.makeNode(term(id));
    }

    /** See {@link TermKind#measure}. NaN for {@link Batch#UNBOUND}. */
    public double measure(int id) {
        if (id < indexed) {
            return id == Batch.UNBOUND ? Double.NaN : dictionary.measure(id, storage);
        }
        return computed.pageOf(id - indexed).measures[(id - indexed) & IN_PAGE];
    }

    /** See {@link TermKind}. */
    public byte kind(int id) {
        if (id < indexed) {
            return id == Batch.UNBOUND ? TermKind.NONE : dictionary.kind(id, storage);
        }
        return computed.pageOf(id - indexed).kinds[(id - indexed) & IN_PAGE];
    }
}
