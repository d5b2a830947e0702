package org.furql.internal.store.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.atlas.lib.tuple.Tuple;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.store.NodeId;
import org.apache.jena.tdb2.store.tupletable.TupleIndex;
import org.apache.jena.tdb2.store.tupletable.TupleTable;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.Progress;
import org.furql.internal.store.Store;
import org.furql.internal.store.column.Columns;
import org.furql.internal.store.column.QuadBuffer;
import org.furql.internal.store.column.Room;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteDatabaseTest {
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    /** A page holds about 340 triples or 255 quads, and a branch about 290 or 225 pages. */
    @ParameterizedTest
    @CsvSource({"1, 0", "0, 1", "341, 256", "700, 2100", "104000, 0"})
    void everyIndexFindsEachRowAlsoAfterLaterWrites(int triples, int quads) {
        List<Quad> added = new ArrayList<>();
        IntStream.range(0, triples).forEach(i -> added.add(quad(Quad.defaultGraphIRI)));
        IntStream.range(0, quads).forEach(i -> added.add(quad(iri(3))));
        try (Store store = Store.openOrCreate(folder.resolve("db"))) {
            store.write(() -> {
                DatasetGraphTDB storage = TDBInternal.requireStorage(store.dataset());
                QuadBuffer rows = new QuadBuffer(new Columns(Room.HEAP));
                added.forEach(rows::add);
                rows.add(added.get(0));
                return WriteDatabase.of(rows.finish(), storage, Progress.UNWATCHED);
            });
        }
        Set<Quad> expected = new HashSet<>(added);
        try (Store store = Store.open(folder.resolve("db"))) {
            DatasetGraph dataset = store.dataset();
            dataset.executeWrite(() -> added.stream().limit(400).forEach(old -> {
                Quad other = quad(old.getGraph());
                dataset.delete(old);
                expected.remove(old);
                dataset.add(other);
                expected.add(other);
            }));
            dataset.executeRead(() -> {
                assertThat(Iter.count(dataset.find())).isEqualTo(expected.size());
                assertThat(expected).allMatch(dataset::contains);
                DatasetGraphTDB storage = TDBInternal.requireStorage(dataset);
                assertIndexesAgree(storage.getTripleTable().getNodeTupleTable().getTupleTable());
                assertIndexesAgree(storage.getQuadTable().getNodeTupleTable().getTupleTable());
            });
        }
    }

    private static void assertIndexesAgree(TupleTable table) {
        List<Tuple<NodeId>> rows = Iter.toList(table.getIndex(0).all());
        for (TupleIndex index : table.getIndexes()) {
            assertThat(Iter.count(index.all())).isEqualTo(rows.size());
            assertThat(rows).allMatch(row -> index.find(row).hasNext());
        }
    }

    private Quad quad(Node graph) {
        Node object = random.nextBoolean()
                ? iri(2000)
                : NodeValue.makeInteger(random.nextInt(200) - 100).asNode();
        return Quad.create(graph, iri(2000), iri(5), object);
    }

    private Node iri(int among) {
        return NodeFactory.createURI("urn:x:" + random.nextInt(among));
    }
}
