package org.furql.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.column.ColumnDataset;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.index.ReadDatabase;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.scan.TermKeys;

/**
 * For an export or a profile, which looks up each node and edge. One scan of a database is far quicker than those
 * lookups in it.
 */
public final class InColumns {
    private InColumns() {}

    /** What the function makes of the dataset's columns, which are a copy unless it has its own. */
    public static <T> T apply(DatasetGraph dataset, Function<Columns, T> function) {
        List<T> result = new ArrayList<>();
        Uncheck.run(() -> read(dataset, view -> result.add(function.apply(columnsOf(view)))));
        return result.get(0);
    }

    private static Columns columnsOf(DatasetGraph dataset) {
        if (dataset instanceof ColumnDataset own) {
            return own.columns();
        }
        ColumnDataset copy = new ColumnDataset(Room.HEAP);
        copy.executeWrite(() -> dataset.find().forEachRemaining(copy::add));
        return copy.calculateRead(copy::columns);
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
