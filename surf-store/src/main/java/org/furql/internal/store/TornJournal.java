package org.furql.internal.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.jena.dboe.sys.Names;
import org.apache.jena.dboe.transaction.txn.ComponentId;

/**
 * Guards against a fault in Jena 5.6.0, which writes a journal entry in two steps and refuses a database whose journal
 * ends between them. Such a journal has not reached its commit, so nothing of it was applied.
 */
final class TornJournal {
    /** The length of the entry's data, which is negative for none, a checksum, a type, and whom it concerns. */
    private static final int HEADER = 3 * Integer.BYTES + ComponentId.SIZE;

    private TornJournal() {}

    /** Whether a commit was under way when the storage was last used. */
    static boolean isPossible(Path storage) {
        return storage.resolve(Names.journalFile).toFile().length() > 0;
    }

    /** Cuts off an unfinished last entry, and leaves the rest to TDB2's recovery. The caller holds the lock. */
    static void mend(Path storage) throws IOException {
        if (!isPossible(storage)) {
            return;
        }
        Path journal = storage.resolve(Names.journalFile);
        ByteBuffer entries = ByteBuffer.wrap(Files.readAllBytes(journal));
        while (entries.remaining() >= HEADER) {
            int length = Math.max(0, entries.getInt(entries.position()));
            if (length > entries.remaining() - HEADER) {
                break;
            }
            entries.position(entries.position() + HEADER + length);
        }
        try (FileChannel file = FileChannel.open(journal, StandardOpenOption.WRITE)) {
            file.truncate(entries.position());
        }
    }
}
