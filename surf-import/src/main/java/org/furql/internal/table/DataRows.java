package org.furql.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.furql.internal.input.Input;
import org.furql.internal.input.Stepper;
import org.jspecify.annotations.Nullable;

/** Hands on the rows of a table that hold data: no title, no header and no remark. */
final class DataRows implements Stepper {
    private final Input input;
    private final Layout layout;
    private final Consumer<Row> action;
    private final long firstLine;
    private final Reader text;
    private final Rows rows;

    DataRows(Input input, Layout layout, boolean guarded, Consumer<Row> action) throws IOException {
        this.input = input;
        this.layout = layout;
        this.action = action;
        firstLine = input.content().startsFile() ? layout.firstLine() : 1;
        text = input.text();
        rows = new Rows(text, layout.delimiter(), guarded);
        if (!input.content().startsFile()) {
            try (Reader fileStart = input.whole().text()) {
                rows.continueFrom(fileStart);
            }
        }
    }

    @Override
    public boolean step() throws IOException {
        Row row = next();
        if (row != null && row.line() >= firstLine && layout.holdsData(row)) {
            action.accept(row);
        }
        return row != null;
    }

    /** To be asked at the end. */
    long lines() {
        return rows.line() - 1;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private @Nullable Row next() throws IOException {
        try {
            return rows.next();
        } catch (Rows.TooLong e) {
            throw input.error(
                    rows.line(),
                    1,
                    String.format(
                            Locale.ROOT,
                            "this row has more than %,d characters\nA quote in it may not be closed.",
                            Rows.LONGEST));
        } catch (CSVException e) {
            throw input.error(
                    rows.line(),
                    "\"",
                    "a quoted value in this row is not closed, or has text after its end\n"
                            + "Inside quotes, a quote is written twice: \"a \"\"good\"\" friend\"");
        }
    }
}
