package org.furql.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/** The rows of a delimited text that are not empty. */
final class Rows {
    /** The most characters in a row. Without a limit, a quote that is not closed would fill the memory. */
    static final int LONGEST = 16_000_000;

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final char delimiter;
    private final boolean guarded;
    private long line;
    private long rowLength;
    private @Nullable String firstLineEnd;

    /** A row is longer than {@link #LONGEST}. */
    static final class TooLong extends IOException {
        private static final long serialVersionUID = 1L;
    }

    /** Where the cells are {@code guarded}, their {@link FormulaGuard} is taken off. */
    Rows(Reader text, char delimiter, boolean guarded) throws IOException {
        this.guarded = guarded;
        this.parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get()
                .parse(delimiter == ' ' ? new BracedCells(new Limited(text)) : new Limited(text));
        this.records = parser.iterator();
        this.delimiter = delimiter;
    }

    /** The first rows of a text, as far as they are well formed. */
    static List<Row> sample(String head, char delimiter, int count) throws IOException {
        Rows rows = new Rows(new StringReader(head), delimiter, true);
        List<Row> sample = new ArrayList<>();
        try {
            for (Row row = rows.next(); row != null && sample.size() < count; row = rows.next()) {
                sample.add(row);
            }
            return sample;
        } catch (CSVException e) {
            return sample;
        }
    }

    /** Says that the text is a later part of a file, whose first row tells how the file ends its lines. */
    void continueFrom(Reader fileStart) throws IOException {
        Rows start = new Rows(fileStart, delimiter, guarded);
        start.next();
        firstLineEnd = start.parser.getFirstEndOfLine();
    }

    /** The line on which the row that was last asked for starts. */
    long line() {
        return line;
    }

    /**
     * The next row, or null at the end.
     *
     * @throws CSVException if its quotes do not match
     */
    @Nullable
    Row next() throws IOException {
        try {
            while (true) {
                line = parser.getCurrentLineNumber() + 1;
                rowLength = 0;
                if (!records.hasNext()) {
                    return null;
                }
                Row row = row(records.next());
                if (row.width() > 0) {
                    return row;
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private Row row(CSVRecord record) {
        List<String> cells = new ArrayList<>(record.size());
        List<@Nullable String> written = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            if (cell != null) {
                String text = withNewlines(cell);
                cells.add(cell(text, guarded));
                written.add(guarded ? FormulaGuard.unguarded(text) : text);
            } else if (delimiter != ' ') {
                cells.add("");
                written.add(null);
            }
        }
        return new Row(line, cells, written);
    }

    /** What changed a file's line ends changed those inside its cells too. */
    private String withNewlines(String cell) {
        String lineEnd = firstLineEnd != null ? firstLineEnd : parser.getFirstEndOfLine();
        return lineEnd == null || cell.indexOf('\r') < 0 ? cell : cell.replace(lineEnd, "\n");
    }

    /** A cell as a row has it, from what stands inside its quotes. */
    static String cell(String written, boolean guarded) {
        return guarded ? FormulaGuard.unguarded(trimmed(written)) : trimmed(written);
    }

    static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Files joined end to end have byte-order marks inside, and DOS ended a file with Ctrl-Z. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B' || c == 0x1A;
    }

    private final class Limited extends ProxyReader {
        Limited(Reader text) {
            super(text);
        }

        @Override
        protected void afterRead(int count) throws TooLong {
            rowLength += count;
            if (rowLength > LONGEST) {
                throw new TooLong();
            }
        }
    }
}
