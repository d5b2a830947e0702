package org.furql.internal.store.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.query.ReadWrite;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.column.ColumnDataset;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.DamagedFile;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.column.TermTable;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;

/**
 * For an export or a census, which looks up each node and edge. One scan of a database is far quicker than those
 * lookups in it.
 */
public final class InColumns {
    private InColumns() {}

    /**
     * What the function makes of the dataset's columns. A database's are those of its index file, which is written if
     * it is out of date. Failing that, and for another tool's dataset, they are a copy.
     */
    public static <T> T apply(DatasetGraph dataset, Function<Columns, T> function) {
        Optional<IndexFile> file = IndexFile.of(dataset).filter(any -> dataset.transactionMode() == ReadWrite.READ);
        if (file.isPresent()) {
            Storage rows = Storage.of(dataset, new TermKeys(), new AtomicBoolean());
            try {
                Optional<ColumnIndex> index =
                        file.get().open(dataset, rows).or(() -> file.get().build(dataset, rows, () -> {}));
                if (index.isPresent()) {
                    return function.apply(index.get().columns());
                }
            } catch (DamagedFile | InternalError unreadable) {
                file.get().delete();
            }
        }
        List<T> result = new ArrayList<>();
        Uncheck.run(() -> read(dataset, view -> result.add(function.apply(columnsOf(view)))));
        return result.get(0);
    }

    private static Columns columnsOf(DatasetGraph dataset) {
        if (dataset instanceof ColumnDataset own) {
            return own.columns();
        }
        QuadBuffer copy = new QuadBuffer(new Columns(Room.HEAP));
        TermTable terms = copy.terms();
        dataset.find()
                .forEachRemaining(quad -> copy.list(
                                copy.graph(quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph()),
                                terms.intern(quad.getPredicate()))
                        .add(terms.intern(quad.getSubject()), terms.intern(quad.getObject())));
        return copy.finish();
    }

    /** Gives the reader the dataset, or a copy in columns if it is a database. */
    public static void read(DatasetGraph dataset, IOConsumer<DatasetGraph> reader) throws IOException {
        DatasetGraphTDB database = TDBInternal.getDatasetGraphTDB(dataset);
        if (database == null) {
            reader.accept(dataset);
            return;
        }
        Path scratch = Path.of(System.getProperty("java.io.tmpdir"), "furql-" + UUID.randomUUID());
        try (Room room = Room.spillingTo(scratch)) {
            Storage rows = Storage.of(dataset, new TermKeys(), new AtomicBoolean());
            ColumnDataset copy = new ColumnDataset(ReadDatabase.of(database, rows, room, () -> {}));
            copy.prefixes().putAll(dataset.prefixes());
            reader.accept(copy);
        }
    }
}
