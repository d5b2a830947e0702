package org.furql.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void columnsLineUpOnATerminalWhateverTheScript() throws IOException {
        Table table = new Table(List.of("name", "n"));
        table.add(List.of("東京都", "1"));
        table.add(List.of("cafe\u0301", "200"));
        StringWriter out = new StringWriter();

        table.write(out, column -> column == 1);

        assertThat(out.toString().lines())
                .containsExactly("name      n", "──────  ───", "東京都    1", "cafe\u0301    200");
    }

    @Test
    void streamedRowsAreWrittenWholeAndWidenNothing() throws IOException {
        Table table = new Table(List.of("a", "b"));
        table.add(List.of("x", "y"));
        StringWriter out = new StringWriter();

        long rows = table.write(
                out,
                column -> false,
                row -> row == 1 ? "  a note\n" : "",
                List.of(List.of("longer", "z")).iterator());

        assertThat(rows).isEqualTo(2);
        assertThat(out.toString().lines()).containsExactly("a  b", "─  ─", "x  y", "longer  z", "  a note");
    }
}
