package org.furql.internal.spark.plan;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.furql.internal.plan.Statement;
import org.furql.internal.score.Group;
import org.furql.internal.score.Logic;
import org.furql.internal.spark.cluster.SortedGroups;

/** Reads each group's members, as rows of its keys and their degrees for B and A, and gives a statement's truth. */
final class Truths implements SortedGroups.Reader {
    private final int keys;
    private final Statement statement;
    private final Logic logic;
    private final Consumer<Row> results;
    private final DoubleArrayList degreesB = new DoubleArrayList();
    private final DoubleArrayList degreesA = new DoubleArrayList();

    Truths(int keys, Statement statement, Logic logic, Consumer<Row> results) {
        this.keys = keys;
        this.statement = statement;
        this.logic = logic;
        this.results = results;
    }

    @Override
    public void add(Row row) {
        if (!row.isNullAt(keys)) {
            degreesB.add(row.getDouble(keys));
            degreesA.add(row.getDouble(keys + 1));
        }
    }

    @Override
    public void end(Row last) {
        Group group = new Group(degreesB.toDoubleArray(), degreesA.toDoubleArray());
        String truth = Double.toString(statement.interpretation().truth(statement.quantifier(), group, logic));
        results.accept(RowFactory.create(IntStream.rangeClosed(0, keys)
                .mapToObj(i -> i < keys ? last.get(i) : truth)
                .toArray()));
        degreesB.clear();
        degreesA.clear();
    }
}
