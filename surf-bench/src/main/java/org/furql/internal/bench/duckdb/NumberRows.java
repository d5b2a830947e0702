package org.furql.internal.bench.duckdb;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.furql.Answer;
import org.jspecify.annotations.Nullable;

/** Answers in a form that can be compared: a node is its number, a text its hash code, and the last cell the degree. */
record NumberRows(List<double[]> rows) {
    private static final double TOLERANCE = 1e-9;
    private static final double MISSING = -1;

    static NumberRows of(List<Answer> answers, ToIntFunction<String> numbers) {
        return new NumberRows(answers.stream()
                .map(answer -> DoubleStream.concat(
                                answer.variables().stream().mapToDouble(name -> cell(answer.get(name), numbers)),
                                DoubleStream.of(answer.degree()))
                        .toArray())
                .toList());
    }

    private static double cell(@Nullable Node term, ToIntFunction<String> numbers) {
        return term == null ? MISSING : term.isURI() ? numbers.applyAsInt(term.getURI()) : cell(term.getLiteralValue());
    }

    private static double cell(@Nullable Object value) {
        return value == null
                ? MISSING
                : value instanceof Number number
                        ? number.doubleValue()
                        : value.toString().hashCode();
    }

    static NumberRows of(java.sql.ResultSet result) throws SQLException {
        List<double[]> rows = new ArrayList<>();
        int width = result.getMetaData().getColumnCount();
        while (result.next()) {
            double[] row = new double[width];
            for (int column = 0; column < width; column++) {
                row[column] = cell(result.getObject(column + 1));
            }
            rows.add(row);
        }
        return new NumberRows(rows);
    }

    NumberRows degreesOnly() {
        return new NumberRows(
                rows.stream().map(row -> new double[] {row[row.length - 1]}).toList());
    }

    /**
     * Throws an {@link IllegalStateException} unless the others are the same rows, with the same degree at each rank.
     */
    void require(String question, NumberRows others) {
        if (rows.size() != others.rows.size()) {
            throw new IllegalStateException(
                    question + ": SURF has " + rows.size() + " answers, and DuckDB " + others.rows.size());
        }
        requireInOrder(question, degreesOnly().rows, others.degreesOnly().rows);
        requireInOrder(
                question,
                rows.stream().sorted(Arrays::compare).toList(),
                others.rows.stream().sorted(Arrays::compare).toList());
    }

    private static void requireInOrder(String question, List<double[]> ours, List<double[]> theirs) {
        for (int row = 0; row < ours.size(); row++) {
            double[] own = ours.get(row);
            double[] other = theirs.get(row);
            if (own.length != other.length
                    || IntStream.range(0, own.length)
                            .anyMatch(cell -> !(Math.abs(own[cell] - other[cell])
                                    <= TOLERANCE * Math.max(1, Math.abs(own[cell]))))) {
                throw new IllegalStateException(
                        question + ": SURF has " + Arrays.toString(own) + ", and DuckDB " + Arrays.toString(other));
            }
        }
    }
}
