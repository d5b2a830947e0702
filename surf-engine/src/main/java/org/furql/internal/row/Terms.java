package org.furql.internal.row;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.store.index.Dictionary;
import org.furql.internal.store.index.TermKind;
import org.furql.internal.store.scan.Storage;

/** One query's ids for RDF terms: the index's own, and after them those of any other term that it meets. */
public final class Terms {
    private final Dictionary dictionary;
    private final Storage storage;
    private final int indexed;
    private final Object2IntOpenHashMap<Node> ids = new Object2IntOpenHashMap<>();
    private final List<Node> others = new ArrayList<>();

    public Terms(Dictionary dictionary, Storage storage) {
        this.dictionary = dictionary;
        this.storage = storage;
        this.indexed = dictionary.size();
        ids.defaultReturnValue(Dictionary.ABSENT);
    }

    /** The id of exactly this term. */
    public int id(Node term) {
        int id = ids.getInt(term);
        if (id == Dictionary.ABSENT) {
            id = indexed > 0 ? indexedId(term) : Dictionary.ABSENT;
            if (id == Dictionary.ABSENT) {
                id = indexed + others.size();
                others.add(term);
            }
            ids.put(term, id);
        }
        return id;
    }

    private int indexedId(Node term) {
        OptionalLong key = storage.stored(term).equals(term) ? storage.key(term) : OptionalLong.empty();
        return key.isPresent() ? dictionary.id(key.getAsLong()) : Dictionary.ABSENT;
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
        return id < indexed ? dictionary.term(id, storage) : others.get(id - indexed);
    }

    /** See {@link TermKind#measure}. */
    public double measure(int id) {
        return id < indexed ? dictionary.measure(id, storage) : TermKind.measure(NodeValue.makeNode(term(id)));
    }

    public TermKind kind(int id) {
        return id < indexed ? dictionary.kind(id, storage) : TermKind.of(term(id));
    }
}
