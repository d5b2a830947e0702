package org.furql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConcurrentWritesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readersSeeEachWriteWholeOrNotAtAll(boolean onDisk) {
        try (Surf surf = onDisk ? Surf.openOrCreate(folder) : Surf.inMemory()) {
            surf.update(bothWays("0.5"));
            CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
                for (int tenths = 1; tenths < 10; tenths++) {
                    surf.update(bothWays("0." + tenths));
                    assertThatThrownBy(() -> surf.update(bothWays("7"))).isInstanceOf(BadDataException.class);
                }
            });
            do {
                List<Double> degrees = degrees(surf);
                assertThat(degrees).hasSize(2).containsOnly(degrees.get(0));
            } while (!writer.isDone());
            writer.join();
            assertThat(degrees(surf)).containsExactly(0.9, 0.9);
        }
    }

    private static List<Double> degrees(Surf surf) {
        return surf.select(StoredGraph.PREFIXES + "SELECT * { ?a :p ?b }").stream()
                .map(Answer::degree)
                .toList();
    }

    private static String bothWays(String degree) {
        return StoredGraph.PREFIXES + "DELETE WHERE { ?a :p ?b } ; "
                + "INSERT DATA { :a :p :b {| fz:degree %s |} . :b :p :a {| fz:degree %<s |} }".formatted(degree);
    }
}
