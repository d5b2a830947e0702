package org.furql.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.store.nodetable.NodeTable;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final Quad QUAD = SSE.parseQuad("(<urn:g> <urn:a> <urn:p> <urn:b>)");

    private static final Quad OTHER = SSE.parseQuad("(<urn:g> <urn:a> <urn:p> <urn:c>)");

    @TempDir
    private Path folder;

    @Test
    void versionChangesWithEachCommittedWrite() {
        for (Store store : List.of(Store.inMemory(), Store.over(DatabaseMgr.createDatasetGraph()))) {
            Optional<Store.Version> before = store.read(store::version);
            assertThat(store.read(store::version)).isPresent().isEqualTo(before);
            assertThat(add(store)).isEmpty();
            assertThat(store.read(store::version)).isPresent().isNotEqualTo(before);
        }
    }

    @Test
    void readerOfAnAbsentGraphLeavesNoTrace() {
        Store store = Store.inMemory();
        assertThat(store.read(() -> store.dataset().contains(QUAD))).isFalse();
        assertThat(store.dataset().size()).isZero();
    }

    @Test
    void databaseOutlivesCompactionAndItsOtherUsers() {
        try (Store store = Store.openOrCreate(folder.resolve("a/db"))) {
            add(store);
            Store.open(folder.resolve("a/db")).close();
            store.compact();
        }
        assertThat(folder.resolve("a/db/Data-0001")).doesNotExist();
        Store store = Store.open(folder.resolve("a/db"));
        assertThat(store.read(() -> store.dataset().contains(QUAD))).isTrue();
        store.close();
        assertThatThrownBy(() -> add(store)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void termsWrittenAfterAFailedWriteCanBeReadBack() {
        try (Store store = Store.openOrCreate(folder)) {
            DatasetGraph dataset = store.dataset();
            assertThatThrownBy(() -> store.write(() -> {
                        String text = "long".repeat(100_000);
                        dataset.add(
                                QUAD.getGraph(),
                                QUAD.getSubject(),
                                QUAD.getPredicate(),
                                NodeFactory.createLiteralString(text));
                        dataset.prefixes().add("lost", "urn:" + text);
                        throw new DataError("refused");
                    }))
                    .hasMessage("refused");
            dataset.executeWrite(() -> {
                dataset.add(QUAD);
                // A read between the abort and the write to disk is what exposes the fault.
                NodeTable nodes = TDBInternal.requireStorage(dataset)
                        .getQuadTable()
                        .getNodeTupleTable()
                        .getNodeTable();
                nodes.baseNodeTable().all().forEachRemaining(node -> {});
                dataset.add(OTHER);
            });
            store.write(() -> {
                dataset.prefixes().add("kept", "urn:kept");
                return dataset;
            });
        }
        try (Store store = Store.open(folder)) {
            assertThat(store.read(() -> store.dataset().stream().toList())).containsExactlyInAnyOrder(QUAD, OTHER);
            assertThat(store.read(() -> store.dataset().prefixes().getMappingCopy()))
                    .isEqualTo(Map.of("kept", "urn:kept"));
        }
    }

    @Test
    void directoryWithoutADatabaseIsLeftAsItIs() throws IOException {
        assertThatThrownBy(() -> Store.open(folder))
                .isInstanceOf(DataError.class)
                .hasMessageContaining("no database");
        assertThat(folder).isEmptyDirectory();
        Files.writeString(folder.resolve("thesis.tex"), "");
        assertThatThrownBy(() -> Store.openOrCreate(folder)).hasMessageContaining("holds other files");
    }

    @Test
    void lockedDatabaseNamesItsHolderAndOpensOnceThatIsGone() throws IOException, InterruptedException {
        Store.openOrCreate(folder).close();
        String java = ProcessHandle.current().info().command().orElseThrow();
        Process holder = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Holder.class.getName(), folder.toString())
                .start();
        try {
            assertThat(holder.inputReader().readLine()).isEqualTo("holding");
            assertThatThrownBy(() -> Store.open(folder)).hasMessageContaining("locked by process " + holder.pid());
        } finally {
            holder.getOutputStream().close();
            holder.waitFor();
        }
        Store.open(folder).close();
    }

    private static Optional<Store.Version> add(Store store) {
        return store.write(() -> {
            store.dataset().add(QUAD);
            return store.version();
        });
    }

    /** Holds a database until its standard input ends. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            try (Store store = Store.open(Path.of(arguments[0]))) {
                System.out.println(store.read(() -> "holding"));
                System.in.read();
            }
        }
    }
}
