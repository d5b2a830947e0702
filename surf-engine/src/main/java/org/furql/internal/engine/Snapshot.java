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
import org.furql.internal.route.FollowFacts;
import org.furql.internal.route.StoredFacts;
import org.furql.internal.store.Journal;
import org.furql.internal.store.Store;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.index.ColumnIndex;
import org.furql.internal.store.index.DegreeIndex;
import org.furql.internal.store.index.Relation;
import org.furql.internal.store.index.RelationSource;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;

/** What the queries on one version of the data share: keys, catalog and index. Safe to share between threads. */
final class Snapshot {
    private static final int KEPT_ANSWERS = 12;

    /** Counts go stale and deleted terms pile up, so only this share of the indexed triples may change. */
    private static final double MOST_DRIFT = 0.1;

    private final Optional<Store.Version> version;
    private final Optional<ColumnIndex> columns;
    private final TermKeys keys;
    private final Catalog.Memory facts;
    private final StoredFacts.Memory shapes;

    /** The facts of the dataset's own rows, where the columns are a copy of them. */
    private final Catalog.Memory factsOfRows;

    /** How many changes it has followed since one was made from nothing. */
    private final long drift;

    private final Set<List<DegreeIndex.Need>> tooLarge = ConcurrentHashMap.newKeySet();
    private final Set<Relation.Key> sampled = ConcurrentHashMap.newKeySet();
    private final Map<List<Object>, Object> answers = new ConcurrentHashMap<>();
    private final Lock building = new ReentrantLock();
    private volatile DegreeIndex index = DegreeIndex.EMPTY;
    private volatile boolean mayGetColumns = true;

    Snapshot(Optional<Store.Version> version, Optional<ColumnIndex> columns) {
        this.version = version;
        this.columns = columns;
        keys = new TermKeys();
        facts = new Catalog.Memory();
        factsOfRows = new Catalog.Memory();
        shapes = new StoredFacts.Memory();
        drift = 0;
    }

    private Snapshot(
            Snapshot before, Store.Version other, Set<Triple> changed, Optional<ColumnIndex> columns, Task task) {
        this.version = Optional.of(other);
        this.columns = columns;
        keys = before.keys;
        Storage storage = storage(task);
        index = before.index.patched(changed, storage, task::checkCancelled);
        facts = before.facts.after(changed, storage);
        factsOfRows = before.factsOfRows.after(changed, rows(task));
        shapes = FollowFacts.after(before.shapes, changed, storage);
        drift = before.drift + changed.size();
    }

    /**
     * That of the version which the current transaction sees. It takes over all that it can from this one.
     *
     * @param next the columns of that version, which have the ids of this one's
     */
    Snapshot followedBy(Store.Version other, Set<Triple> changed, Optional<ColumnIndex> next, Task task) {
        long indexed = index.triples();
        boolean near = (double) (drift + changed.size()) < Journal.MOST_TRIPLES + MOST_DRIFT * (double) indexed;
        return near && indexed > 0
                ? new Snapshot(this, other, changed, next, task)
                : new Snapshot(Optional.of(other), next);
    }

    /** The columns if there are any, and else the {@link #rows}. */
    Storage storage(Task task) {
        return columns.map(held -> held.storage(task.cancelled())).orElseGet(() -> rows(task));
    }

    /** The dataset itself. */
    Storage rows(Task task) {
        return Storage.of(task.engine().store().dataset(), keys, task.cancelled());
    }

    Optional<ColumnIndex> columns() {
        return columns;
    }

    RelationSource source() {
        return columns.isPresent() ? columns.get() : RelationSource.SCANS;
    }

    boolean mayGetColumns() {
        return mayGetColumns;
    }

    void stayWithoutColumns() {
        mayGetColumns = false;
    }

    Catalog.Memory factsOfRows() {
        return columns.isPresent() ? factsOfRows : facts;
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

    /**
     * What the latest few QTAWARE clauses and fitted terms have read is kept. The question holds all that it depends
     * on.
     */
    <T> T remembered(List<Object> question, Class<T> type, Supplier<T> reader) {
        Object known = answers.get(question);
        if (known == null) {
            known = reader.get();
            if (answers.size() >= KEPT_ANSWERS) {
                answers.clear();
            }
            answers.put(question, known);
        }
        return type.cast(known);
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
        return CancellableLocking.holding(building, checkCancelled, () -> {
            if (afresh && !needs.stream().allMatch(index::meets)) {
                index = DegreeIndex.EMPTY;
            }
            try {
                DegreeIndex built = index.with(needs, source(), storage, checkCancelled);
                index = built;
                return Optional.of(built);
            } catch (OutOfMemoryError underestimated) {
                tooLarge.add(needs);
                return Optional.empty();
            }
        });
    }
}
