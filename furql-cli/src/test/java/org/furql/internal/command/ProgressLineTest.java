package org.furql.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.furql.internal.console.Terminal;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    @Test
    void screenShowsEachStepAndEndsBlank() {
        assertThat(shown(true, Duration.ZERO))
                .containsPattern("\rReading +50%")
                .containsPattern("\rIndexing +100%")
                .doesNotContain("\n")
                .endsWith(" \r");
    }

    @Test
    void pipeAndShortLoadShowNothing() {
        assertThat(shown(false, Duration.ZERO)).isEmpty();
        assertThat(shown(true, Duration.ofHours(1))).isEmpty();
    }

    private static String shown(boolean watched, Duration delay) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), new PrintWriter(err), watched);
        try (ProgressLine bar = new ProgressLine(terminal, delay)) {
            bar.advanced("Reading", 5, 10);
            bar.advanced("Indexing", 3, 3);
        }
        return err.toString();
    }
}
