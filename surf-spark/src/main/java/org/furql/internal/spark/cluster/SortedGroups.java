package org.furql.internal.spark.cluster;

import static org.apache.spark.sql.functions.col;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** Streams each group's rows, in order, through code of ours. Spark sorts them, so no group has to fit in memory. */
public final class SortedGroups {
    /** Reads the groups of one task, one after the other. */
    public interface Reader {
        void add(Row row);

        /** The group of this row, which was its last, is complete. */
        void end(Row last);

        /** The task has no more groups. */
        default void close() {}
    }

    /** Makes a task's reader, given where it is to put its rows. */
    public interface Start extends Serializable {
        Reader on(Consumer<Row> results);
    }

    private SortedGroups() {}

    /** The first so many columns are the groups' keys, and the next so many order a group's rows. */
    public static Dataset<Row> of(Dataset<Row> rows, int keys, int ordered, StructType results, Start start) {
        Column[] columns = Stream.of(rows.columns()).map(name -> col(name)).toArray(Column[]::new);
        Dataset<Row> together = keys == 0 ? rows.repartition(1) : rows.repartition(Arrays.copyOf(columns, keys));
        return together.sortWithinPartitions(Arrays.copyOf(columns, keys + ordered))
                .mapPartitions(
                        (MapPartitionsFunction<Row, Row>) sorted -> read(sorted, keys, start), Encoders.row(results));
    }

    private static Iterator<Row> read(Iterator<Row> sorted, int keys, Start start) {
        PeekingIterator<Row> rows = new PeekingIterator<>(sorted);
        return new Pump<>(results -> {
            Reader reader = start.on(results);
            return () -> {
                if (!rows.hasNext()) {
                    reader.close();
                    return false;
                }
                Row row = rows.next();
                reader.add(row);
                if (!rows.hasNext() || !haveSameKeys(row, rows.peek(), keys)) {
                    reader.end(row);
                }
                return true;
            };
        });
    }

    private static boolean haveSameKeys(Row first, Row second, int keys) {
        for (int i = 0; i < keys; i++) {
            if (!Objects.equals(first.get(i), second.get(i))) {
                return false;
            }
        }
        return true;
    }
}
