package org.furql.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.dboe.base.file.Location;
import org.apache.jena.dboe.transaction.txn.ComponentId;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.dboe.transaction.txn.TransactionCoordinator;
import org.apache.jena.dboe.transaction.txn.TransactionListener;
import org.apache.jena.dboe.transaction.txn.journal.Journal;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntry;
import org.apache.jena.dboe.transaction.txn.journal.JournalEntryType;
import org.apache.jena.query.TxnType;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What kills and full disks leave behind, laid out on purpose. {@code .ci/faults} causes the real ones. */
class RecoveryTest {
    private static final Quad KEPT = SSE.parseQuad("(<urn:g> <urn:a> <urn:p> <urn:kept>)");
    private static final Quad LOST = SSE.parseQuad("(<urn:g> <urn:a> <urn:p> <urn:lost>)");

    @TempDir
    private Path folder;

    @Test
    void journalThatEndsInsideAnEntryIsNoCommit() throws IOException {
        Path file = folder.resolve("Data-0001/journal.jrnl");
        byte[] prepared;
        try (Store store = filled()) {
            store.dataset().begin(TxnType.WRITE);
            store.dataset().add(LOST);
            TDBInternal.requireStorage(store.dataset()).getTxnSystem().commitPrepare();
            prepared = Files.readAllBytes(file);
            store.dataset().end();
        }
        Files.write(file, Arrays.copyOf(prepared, prepared.length - 1));
        assertThat(reopened()).containsExactly(KEPT);
    }

    @Test
    void journalKeepsEveryWholeEntryWhereverItEnds() throws IOException {
        Journal journal = Journal.create(Location.create(folder));
        TreeSet<Long> ends = new TreeSet<>(List.of(0L));
        for (int length : new int[] {24, 8}) {
            journal.write(JournalEntryType.REDO, ComponentId.allocLocal(), ByteBuffer.allocate(length));
            ends.add(journal.size());
        }
        journal.write(JournalEntryType.COMMIT, JournalEntry.COMMIT.getComponentId(), null);
        ends.add(journal.size());
        journal.close();
        Path file = folder.resolve("journal.jrnl");
        byte[] whole = Files.readAllBytes(file);
        for (int length = 0; length <= whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            TornJournal.mend(folder);
            assertThat(Files.size(file)).isEqualTo(ends.floor((long) length));
        }
    }

    @Test
    void compactionKilledWhileCopyingLeavesTheOldStorage() throws IOException {
        filled().close();
        Files.createFile(folder.resolve("Data-0001").resolve(Compaction.MARK));
        Files.createDirectory(folder.resolve("Data-0002-tmp"));
        assertThat(reopened()).containsExactly(KEPT);
        assertThat(folder.toFile().list()).containsOnly("Data-0001", "tdb.lock");
        assertThat(folder.resolve("Data-0001").resolve(Compaction.MARK)).doesNotExist();
    }

    @Test
    void onlyStorageThatOurCompactionReplacedIsDeleted() throws IOException {
        try (Store store = filled()) {
            DatabaseMgr.compact(store.dataset(), false);
            DatabaseMgr.compact(store.dataset(), false);
        }
        Files.createFile(folder.resolve("Data-0002").resolve(Compaction.MARK));
        assertThat(reopened()).containsExactly(KEPT);
        assertThat(folder.toFile().list()).containsOnly("Data-0001", "Data-0003", "tdb.lock");
    }

    @Test
    void killedFirstLoadLeavesRoomForANewDatabase() throws IOException {
        Files.createDirectories(folder.resolve(NewDatabase.SITE).resolve("Data-0001"));
        filled().close();
        assertThat(folder.toFile().list()).containsOnly("Data-0001", "tdb.lock");
    }

    @Test
    void failedCommitIsUnseenAndHoldsUpNoOtherWriter() throws Exception {
        try (Store store = Store.openOrCreate(folder)) {
            AtomicBoolean failing = new AtomicBoolean(true);
            TransactionCoordinator commits = TDBInternal.getTransactionCoordinator(store.dataset());
            commits.modifyConfig(() -> commits.addListener(new TransactionListener() {
                @Override
                public void notifyPrepareFinish(Transaction transaction) {
                    if (failing.get()) {
                        throw new DataError("no room");
                    }
                }
            }));
            assertThatThrownBy(() -> add(store, LOST)).hasMessage("no room");
            failing.set(false);
            assertThat(quads(store)).isEmpty();
            CompletableFuture.runAsync(() -> add(store, KEPT)).get(1, TimeUnit.MINUTES);
        }
        assertThat(reopened()).containsExactly(KEPT);
    }

    private Store filled() {
        Store store = Store.openOrCreate(folder);
        add(store, KEPT);
        return store;
    }

    private static void add(Store store, Quad quad) {
        DatasetGraph dataset = store.dataset();
        store.write(() -> {
            dataset.add(quad);
            return quad;
        });
    }

    private List<Quad> reopened() {
        try (Store store = Store.open(folder)) {
            return quads(store);
        }
    }

    private static List<Quad> quads(Store store) {
        return store.read(() -> store.dataset().stream().toList());
    }
}
