package org.furql.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.sse.SSE;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final Quad QUAD = SSE.parseQuad("(<urn:g> <urn:a> <urn:p> <urn:b>)");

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
