package org.furql.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.furql.internal.store.DataError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpillSpaceTest {
    @TempDir
    private Path folder;

    @Test
    void blocksComeBackAsTheyWereWrittenAndLeaveNoFile() {
        try (SpillSpace space = new SpillSpace(folder, 0)) {
            SpillFile file = space.newFile();
            file.append(ByteBuffer.wrap(new byte[] {1, 2, 3}));
            file.append(ByteBuffer.wrap(new byte[] {4}));

            ByteBuffer first = file.read(0);

            assertThat(first.array()).containsExactly(1, 2, 3);
            assertThat(file.read(SpillFile.lengthOf(first)).array()).containsExactly(4);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void fileThatIsHandedOverOutlivesTheSpace() {
        SpillSpace space = new SpillSpace(folder, 0);
        SpillFile dropped = space.newFile();
        try (SpillFile kept = space.newFile()) {
            space.handOver(kept);
            space.close();

            assertThat(dropped.isClosed()).isTrue();
            assertThat(kept.isClosed()).isFalse();
        }
    }

    @Test
    void folderThatCannotTakeAFileIsNamed() {
        assertThatThrownBy(new SpillSpace(folder.resolve("absent"), 0)::newFile)
                .isInstanceOf(DataError.class)
                .hasMessageContaining("absent: there is no such folder")
                .hasMessageContaining("java.io.tmpdir");
    }
}
