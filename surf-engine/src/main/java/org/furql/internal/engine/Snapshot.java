package org.furql.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.jena.query.QueryCancelledException;
import org.furql.internal.quality.Annotations;
import org.furql.internal.route.StoredFacts;
import org.furql.internal.store.Store;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;

/** What the queries on one version of the data share: keys, catalog and index. Safe to share between threads. */
final class Snapshot {
    private static final int KEPT_CLAUSES = 4;

    private final Optional<Store.Version> version;
    private final TermKeys keys = new TermKeys();
    private final Catalog.Memory facts = new Catalog.Memory();
    private final StoredFacts.Memory shapes = new StoredFacts.Memory();
    private final Set<Relation.Key> sampled = ConcurrentHashMap.newKeySet();
    private final Map<List<Object>, Annotations> annotations = new ConcurrentHashMap<>();
    private final Lock building = new ReentrantLock();
    private volatile DegreeIndex index = DegreeIndex.EMPTY;

    Snapshot(Optional<Store.Version> version) {
        this.version = version;
    }

    Optional<Store.Version> version() {
        return version;
    }

    TermKeys keys() {
        return keys;
    }

    Catalog.Memory facts() {
        return facts;
    }

    StoredFacts.Memory shapes() {
        return shapes;
    }

    DegreeIndex index() {
        return index;
    }

    /** Those of the latest few QTAWARE clauses are kept. The question holds all that they depend on. */
    Annotations annotations(List<Object> question, Supplier<Annotations> reader) {
        Annotations known = annotations.get(question);
        if (known == null) {
            known = reader.get();
            if (annotations.size() >= KEPT_CLAUSES) {
                annotations.clear();
            }
            annotations.put(question, known);
        }
        return known;
    }

    /** True once for each relation, for the checks that need not be made twice. */
    boolean isFirstLookAt(Relation.Key relation) {
        return sampled.add(relation);
    }

    /**
     * An index that meets the needs. Queries that need the same relations wait for one of them to build those.
     *
     * @param afresh whether to drop what the index holds, to make room
     */
    DegreeIndex indexFor(List<DegreeIndex.Need> needs, boolean afresh, Storage storage, AtomicBoolean cancelled) {
        DegreeIndex current = index;
        if (needs.stream().allMatch(current::meets)) {
            return current;
        }
        lock(cancelled);
        try {
            if (afresh && !needs.stream().allMatch(index::meets)) {
                index = DegreeIndex.EMPTY;
            }
            DegreeIndex built = index.with(needs, storage);
            index = built;
            return built;
        } finally {
            building.unlock();
        }
    }

    private void lock(AtomicBoolean cancelled) {
        try {
            while (!building.tryLock(50, TimeUnit.MILLISECONDS)) {
                if (cancelled.get()) {
                    throw new QueryCancelledException();
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new QueryCancelledException();
        }
    }
}
