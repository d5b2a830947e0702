package org.furql.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.furql.internal.quality.Annotations;
import org.furql.internal.route.FollowFacts;
import org.furql.internal.route.StoredFacts;
import org.furql.internal.store.Journal;
import org.furql.internal.store.Store;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;

/** What the queries on one version of the data share: keys, catalog and index. Safe to share between threads. */
final class Snapshot {
    private static final int KEPT_CLAUSES = 4;

    /** Counts go stale and deleted terms pile up, so only this share of the indexed triples may change. */
    private static final double MOST_DRIFT = 0.1;

    private final Optional<Store.Version> version;
    private final TermKeys keys;
    private final Catalog.Memory facts;
    private final StoredFacts.Memory shapes;

    /** How many changes it has followed since one was made from nothing. */
    private final long drift;

    private final Set<List<DegreeIndex.Need>> tooLarge = ConcurrentHashMap.newKeySet();
    private final Set<Relation.Key> sampled = ConcurrentHashMap.newKeySet();
    private final Map<List<Object>, Annotations> annotations = new ConcurrentHashMap<>();
    private final Lock building = new ReentrantLock();
    private volatile DegreeIndex index = DegreeIndex.EMPTY;

    Snapshot(Optional<Store.Version> version) {
        this(version, new TermKeys(), new Catalog.Memory(), new StoredFacts.Memory(), 0);
    }

    private Snapshot(
            Optional<Store.Version> version,
            TermKeys keys,
            Catalog.Memory facts,
            StoredFacts.Memory shapes,
            long drift) {
        this.version = version;
        this.keys = keys;
        this.facts = facts;
        this.shapes = shapes;
        this.drift = drift;
    }

    /** That of the version which the current transaction sees. It takes over all that it can from this one. */
    Snapshot followedBy(Store.Version other, DatasetGraph dataset, Task task) {
        DegreeIndex before = index;
        Optional<Set<Triple>> changed = version.flatMap(own -> Journal.between(own, other))
                .filter(triples -> (double) (drift + triples.size())
                        < Journal.MOST_TRIPLES + MOST_DRIFT * (double) before.triples());
        if (changed.isEmpty() || before.triples() == 0) {
            return new Snapshot(Optional.of(other));
        }
        Storage storage = Storage.of(dataset, keys, task.cancelled());
        DegreeIndex patched = before.patched(changed.get(), storage, task::checkCancelled);
        Snapshot next = new Snapshot(
                Optional.of(other),
                keys,
                facts.after(changed.get(), storage),
                FollowFacts.after(shapes, changed.get(), storage),
                drift + changed.get().size());
        next.index = patched;
        return next;
    }

    /** Whether the heap has run out while these were indexed. */
    boolean hasNoRoomFor(List<DegreeIndex.Need> needs) {
        return tooLarge.contains(needs);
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
     * An index that meets the needs, unless the heap has no room for it. Queries that need the same relations wait for
     * one of them to build those.
     *
     * @param afresh whether to drop what the index holds, to make room
     */
    Optional<DegreeIndex> indexFor(
            List<DegreeIndex.Need> needs, boolean afresh, Storage storage, Runnable checkCancelled) {
        Optional<DegreeIndex> ready =
                Optional.of(index).filter(current -> needs.stream().allMatch(current::meets));
        if (ready.isPresent() || hasNoRoomFor(needs)) {
            return ready;
        }
        return Waiting.holding(building, checkCancelled, () -> {
            if (afresh && !needs.stream().allMatch(index::meets)) {
                index = DegreeIndex.EMPTY;
            }
            try {
                DegreeIndex built = index.with(needs, storage, checkCancelled);
                index = built;
                return Optional.of(built);
            } catch (OutOfMemoryError underestimated) {
                tooLarge.add(needs);
                return Optional.empty();
            }
        });
    }
}
