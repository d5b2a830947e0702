package org.furql.internal.output;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One table of what a dataset holds.
 *
 * @param numeric the positions of the columns that hold numbers
 */
public record InfoTable(String title, List<String> headings, List<Integer> numeric, List<List<String>> rows) {
    /** One whose columns hold numbers from this position on. */
    static InfoTable of(String title, List<String> headings, int firstNumber, List<List<String>> rows) {
        return new InfoTable(
                title,
                headings,
                IntStream.range(firstNumber, headings.size()).boxed().toList(),
                rows);
    }

    /** So many of its rows, and one that counts the rest. */
    public InfoTable first(int most) {
        if (rows.size() <= most) {
            return this;
        }
        List<String> rest = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        rest.set(0, "(" + InfoReport.count(rows.size() - most) + " more)");
        return new InfoTable(
                title,
                headings,
                numeric,
                Stream.concat(rows.stream().limit(most), Stream.of(rest)).toList());
    }

    String text() {
        Table table = new Table(headings);
        rows.forEach(table::add);
        StringWriter out = new StringWriter();
        try {
            table.write(out, numeric::contains);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }
}
