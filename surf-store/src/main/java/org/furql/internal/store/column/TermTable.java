package org.furql.internal.store.column;

import java.util.Arrays;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.AddDeniedException;
import org.jspecify.annotations.Nullable;

/**
 * The dictionary of terms. Ids are dense, in the order of the terms' coming, and never change. One thread may add
 * terms while others read those that were there before.
 */
public final class TermTable {
    public static final int ABSENT = Interner.ABSENT;

    private static final int RECENT = 1 << 12;
    private static final int LONGEST_RECENT = 500;

    private final Room room;

    /** The terms of an index file, which come first. */
    private final Interner stored;

    private final int storedCount;
    private final Interner added;

    /** The terms that were met last, once by id and once by hash. Threads may race to fill them. */
    private final @Nullable Known[] recent = new Known[2 * RECENT];

    /** For the thread that adds. */
    private final IntKey key = new IntKey();

    private boolean hasHashedBlanks;

    private record Known(int id, Node term) {}

    public TermTable(Room room) {
        this(room, new Interner(Room.HEAP));
    }

    TermTable(SectionReader in) {
        this(Room.HEAP, new Interner(in));
        hasHashedBlanks = true;
    }

    private TermTable(Room room, Interner stored) {
        this.room = room;
        this.stored = stored;
        this.storedCount = stored.runs().size();
        this.added = new Interner(room);
    }

    /** No other thread may add meanwhile. */
    void write(SectionWriter out) {
        if (storedCount == 0) {
            added.write(out);
            return;
        }
        Interner all = new Interner(room);
        IntKey run = new IntKey();
        for (int id = 0; id < size(); id++) {
            runs(id).read(run(id), run);
            all.intern(run);
        }
        all.write(out);
    }

    public Room room() {
        return room;
    }

    /** For the thread that adds. Others know how many terms their version of the data has. */
    public int size() {
        return storedCount + added.runs().size();
    }

    /** The term's id if it is below the bound, and else {@link #ABSENT}. */
    int find(Node term, int bound) {
        Known known = recent[RECENT + (term.hashCode() & (RECENT - 1))];
        if (known != null && known.id < bound && known.term.equals(term)) {
            return known.id;
        }
        IntKey words = new IntKey();
        int id = TermCodec.encode(term, part -> find(part, bound), words) ? find(words, bound) : ABSENT;
        return id == ABSENT ? id : remember(id, term);
    }

    private int find(IntKey words, int bound) {
        int id = storedCount == 0 ? ABSENT : findIn(stored, words, bound);
        if (id != ABSENT) {
            return id;
        }
        id = findIn(added, words, bound - storedCount);
        return id == ABSENT ? id : storedCount + id;
    }

    private static int findIn(Interner terms, IntKey words, int bound) {
        int id = terms.find(words, bound);
        return id == ABSENT && words.words[0] == TermCodec.HASHED_BLANK ? terms.findUnseen(words, bound) : id;
    }

    /** The term's id, which is new if the term is. */
    public int intern(Node term) {
        Known known = recent[RECENT + (term.hashCode() & (RECENT - 1))];
        if (known != null && known.term.equals(term)) {
            return known.id;
        } else if (!TermCodec.encode(term, this::intern, key)) {
            throw new AddDeniedException(term + " is no RDF term");
        }
        return remember(internKey(), term);
    }

    /** As {@link #intern(Node)}, for an IRI in UTF-8. */
    public int internIri(byte[] text, int from, int until) {
        key.clear().add(TermCodec.head(TermCodec.IRI, until - from)).add(text, from, until);
        return internKey();
    }

    /** As {@link #intern(Node)}, for a string in UTF-8. */
    public int internString(byte[] text, int from, int until) {
        key.clear().add(TermCodec.head(TermCodec.STRING, until - from)).add(text, from, until);
        return internKey();
    }

    private int internKey() {
        boolean hashed = key.words[0] == TermCodec.HASHED_BLANK;
        hasHashedBlanks |= hashed;
        int id = storedCount > 0 || (hashed && added.hasUnseen()) ? find(key, Integer.MAX_VALUE) : ABSENT;
        return id != ABSENT ? id : storedCount + added.intern(key);
    }

    /** Interns distinct blank nodes, each labelled by the digits of four ints, and returns their ids. */
    public Ints internBlanks(Ints labels) {
        int count = labels.size() / 4;
        Ints ids = room.ints(count);
        boolean allNew = !hasHashedBlanks;
        int first = added.runs().size();
        added.runs().reserve(count + RECENT, 5L * count + Byte.SIZE * RECENT);
        for (int i = 0; i < count; i++) {
            key.clear().add(TermCodec.HASHED_BLANK);
            labels.copyTo(4 * i, key.words, 1, 4);
            key.size = 5;
            ids.set(i, allNew ? storedCount + added.runs().add(key) : internKey());
        }
        if (allNew && count > 0) {
            hasHashedBlanks = true;
            added.leaveUnseen(first);
        }
        return ids;
    }

    public Node term(int id) {
        Known known = recent[id & (RECENT - 1)];
        if (known != null && known.id == id) {
            return known.term;
        }
        Node term = TermCodec.decode(runs(id), run(id), this::term);
        remember(id, term);
        return term;
    }

    private int remember(int id, Node term) {
        if (!term.isLiteral() || term.getLiteralLexicalForm().length() <= LONGEST_RECENT) {
            Known known = new Known(id, term);
            recent[id & (RECENT - 1)] = known;
            recent[RECENT + (term.hashCode() & (RECENT - 1))] = known;
        }
        return id;
    }

    /** Whether it is an IRI or a blank node. */
    public boolean isResource(int id) {
        return kind(id) <= TermCodec.HASHED_BLANK;
    }

    /** Whether it is a literal of another datatype than a string's. */
    public boolean isTyped(int id) {
        return kind(id) == TermCodec.TYPED;
    }

    public boolean isTripleTerm(int id) {
        return kind(id) == TermCodec.TRIPLE;
    }

    /** The id of a triple term's subject (0), predicate (1) or object (2). */
    public int part(int id, int place) {
        return runs(id).word(run(id), 1 + place);
    }

    /** The length of an IRI in UTF-8, or -1 for any other term. */
    public int iriLength(int id) {
        int head = runs(id).word(run(id), 0);
        return TermCodec.kind(head) == TermCodec.IRI && TermCodec.isUtf8(head) ? TermCodec.length(head) : -1;
    }

    /** Copies an IRI of this {@link #iriLength}. The target must have room for three more bytes. */
    public void copyIri(int id, int length, byte[] target, int at) {
        runs(id).bytes(run(id), 1, length, target, at);
    }

    private int kind(int id) {
        return TermCodec.kind(runs(id).word(run(id), 0));
    }

    private WordRuns runs(int id) {
        return (id < storedCount ? stored : added).runs();
    }

    private int run(int id) {
        return id < storedCount ? id : id - storedCount;
    }

    /** Returns what drops the terms that are added from now on, and takes no memory to do so. */
    Runnable savepoint() {
        Runnable ofAdded = added.savepoint();
        boolean hadHashedBlanks = hasHashedBlanks;
        return () -> {
            ofAdded.run();
            hasHashedBlanks = hadHashedBlanks;
            Arrays.fill(recent, null);
        };
    }
}
