package org.furql.internal.store.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.dboe.transaction.txn.Transaction;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.DatasetGraphSwitchable;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.ChangeLog;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Stamp;
import org.furql.internal.store.column.Adjacency;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.DamagedFile;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.column.SectionReader;
import org.furql.internal.store.column.SectionWriter;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * The columns of a database, in a file in its directory. The file holds its format's name, the {@link Stamp} of the
 * state that it shows, the columns, and the relations under {@code fz:degree}. It is believed only where that stamp,
 * or the {@link ChangeLog} from it on, leads to the state that a transaction sees.
 */
public final class IndexFile {
    private static final String FORMAT = "furql index 1";

    /** In a smaller graph, relations take no time to make. */
    private static final int FEWEST_TRIPLES_STORED = 2_000;

    /** With more changes than this in the log, the file is written anew. */
    private static final int MOST_LOGGED = 5_000;

    /** Two stores in one process may have the same database. */
    private static final Object WRITING = new Object();

    private final Path directory;
    private final Path file;
    private final ChangeLog log;

    public IndexFile(Path directory) {
        this.directory = directory;
        this.file = directory.resolve(ChangeLog.INDEX_FILE);
        this.log = new ChangeLog(directory);
    }

    /** The place for one, if the dataset is a database on disk. */
    public static Optional<IndexFile> of(DatasetGraph dataset) {
        return dataset instanceof DatasetGraphSwitchable database && database.hasContainerPath()
                ? Optional.of(new IndexFile(database.getContainerPath()))
                : Optional.empty();
    }

    /** The columns of the version that the current read transaction sees, if the file leads to it. */
    public Optional<ColumnIndex> open(DatasetGraph database, Storage rows) {
        return Files.exists(file) ? stamp(database).flatMap(stamp -> open(database, rows, stamp)) : Optional.empty();
    }

    private Optional<ColumnIndex> open(DatasetGraph database, Storage rows, Stamp stamp) {
        try {
            SectionReader in = new SectionReader(file, Runtime.getRuntime().maxMemory() / 3);
            if (!in.text().equals(FORMAT)) {
                return Optional.empty();
            }
            Optional<Set<Triple>> changed = log.between(new Stamp(in.text()), stamp);
            Optional<ColumnIndex> index = changed.flatMap(triples -> read(in).following(triples, database, rows));
            boolean merged = index.isPresent()
                    && changed.orElseThrow().size() > MOST_LOGGED
                    && write(index.get().columns(), stamp, () -> {});
            return merged ? open(database, rows, stamp) : index;
        } catch (IOException | DamagedFile | InternalError unreadable) {
            return Optional.empty();
        }
    }

    private static ColumnIndex read(SectionReader in) {
        Columns columns = Columns.read(in);
        Map<Long, StoredRelation> relations = new HashMap<>();
        while (in.number() != 0) {
            relations.put(Adjacency.pair(in.number(), in.number()), StoredRelation.read(in));
        }
        return new ColumnIndex(columns, true, relations, Set.of());
    }

    /**
     * Writes the file from the version that the current read transaction sees, and opens it. It gives up where that is
     * not the latest, or where the folder, the disk or the heap has no room for it.
     */
    public Optional<ColumnIndex> build(DatasetGraph database, Storage rows, Runnable checkCancelled) {
        Optional<Stamp> stamp = Files.isWritable(directory) ? stamp(database) : Optional.empty();
        if (stamp.isEmpty()) {
            return Optional.empty();
        }
        try (Room room =
                Room.spillingTo(directory.resolve(ChangeLog.INDEX_FILE + "." + System.nanoTime() + ".spill"))) {
            Columns columns = ReadDatabase.of(TDBInternal.requireStorage(database), rows, room, checkCancelled);
            return write(columns, stamp.get(), checkCancelled) ? open(database, rows, stamp.get()) : Optional.empty();
        } catch (UncheckedIOException | InternalError | OutOfMemoryError noRoom) {
            return Optional.empty();
        }
    }

    private static Optional<Stamp> stamp(DatasetGraph database) {
        DatasetGraphTDB storage = TDBInternal.requireStorage(database);
        Transaction transaction = storage.getTxnSystem().getThreadTransaction();
        return transaction == null ? Optional.empty() : Stamp.of(storage, transaction.getDataVersion());
    }

    /** Puts a new file in place in one step, and tells whether it could. */
    public boolean write(Columns columns, Stamp stamp, Runnable checkCancelled) {
        Path draft = directory.resolve(ChangeLog.INDEX_FILE + ".new");
        synchronized (WRITING) {
            try {
                Columns clustered = ClusterNodeIds.of(columns, checkCancelled);
                Files.deleteIfExists(draft);
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    SectionWriter out = new SectionWriter(channel);
                    out.text(FORMAT);
                    out.text(stamp.digits());
                    clustered.write(out);
                    for (int graph : clustered.graphs()) {
                        writeRelations(clustered, graph, out, checkCancelled);
                    }
                    out.number(0);
                    out.finish();
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                log.delete();
                return true;
            } catch (IOException | UncheckedIOException | OutOfMemoryError noRoom) {
                return false;
            } finally {
                draft.toFile().delete();
            }
        }
    }

    private static void writeRelations(Columns columns, int graph, SectionWriter out, Runnable checkCancelled) {
        if (columns.size(graph) < FEWEST_TRIPLES_STORED) {
            return;
        }
        GraphReifiers reifiers = new GraphReifiers(columns, new int[] {graph});
        GraphRef name = GraphRef.of(columns.graphName(graph));
        for (int predicate : columns.predicates(graph)) {
            Relation.Key key = new Relation.Key(name, columns.terms().term(predicate), DegreeRule.STANDARD);
            Relation relation;
            try {
                relation = GradeColumns.of(new DegreeIndex.Need(key, Relation.Kept.ALL), reifiers, checkCancelled);
            } catch (DataError noDegree) {
                continue; // That is for the queries to tell that read the relation.
            }
            out.number(1);
            out.number(graph);
            out.number(predicate);
            StoredRelation.write(relation, columns, out);
        }
    }

    /** For a file that has turned out to be damaged. */
    public void delete() {
        file.toFile().delete();
        log.delete();
    }
}
