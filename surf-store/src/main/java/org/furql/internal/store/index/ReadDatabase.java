package org.furql.internal.store.index;

import java.util.Iterator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.furql.internal.store.StoredForm;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.IntColumn;
import org.furql.internal.store.column.IntKey;
import org.furql.internal.store.column.Interner;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.Room;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.tdb.IdQuad;
import org.furql.internal.store.tdb.TdbIds;
import org.furql.internal.store.tdb.TdbTables;

/** Reads all of a database into columns, inside a transaction. Terms that TDB2 reads back alike become one. */
public final class ReadDatabase {
    private final TdbTables tables;
    private final Storage storage;
    private final QuadBuffer quads;

    /** Numbers TDB2's ids, and gives the term for each number. */
    private final Interner met;

    private final IntColumn terms;
    private final IntKey key = new IntKey();

    private ReadDatabase(DatasetGraphTDB database, Storage storage, Room room) {
        this.tables = new TdbTables(database);
        this.storage = storage;
        this.quads = new QuadBuffer(new Columns(room));
        this.met = new Interner(room);
        this.terms = new IntColumn(room);
    }

    public static Columns of(DatasetGraphTDB database, Storage storage, Room room, Runnable checkCancelled) {
        ReadDatabase reader = new ReadDatabase(database, storage, room);
        for (long graph : List.of(TdbIds.DEFAULT_GRAPH, TdbIds.ANY)) {
            Iterator<IdQuad> rows = reader.tables.find(new IdQuad(graph, TdbIds.ANY, TdbIds.ANY, TdbIds.ANY));
            while (rows.hasNext()) {
                checkCancelled.run();
                reader.add(rows.next());
            }
        }
        return reader.quads.finish();
    }

    private void add(IdQuad row) {
        int graph = row.graph() == TdbIds.DEFAULT_GRAPH ? Columns.DEFAULT_GRAPH : term(row.graph());
        int subject = term(row.subject());
        quads.list(graph, term(row.predicate())).add(subject, term(row.object()));
    }

    private int term(long id) {
        int number = met.intern(key.clear().add((int) id).add((int) (id >>> Integer.SIZE)));
        if (number == terms.size()) {
            terms.add(quads.terms().intern(decoded(id)));
        }
        return terms.get(number);
    }

    private Node decoded(long id) {
        Node term = tables.uncachedTerm(id);
        return term.isTripleTerm()
                ? StoredForm.of(NodeFactory.createTripleTerm(
                        storage.reified(id).orElseThrow().triple()))
                : term;
    }
}
