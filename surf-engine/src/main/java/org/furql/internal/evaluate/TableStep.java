package org.furql.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.Scope;
import org.furql.internal.row.Step;
import org.furql.internal.row.Tuples;
import org.jspecify.annotations.Nullable;

/** Joins the current row with rows that are computed once, when first needed: VALUES, a subquery, a SERVICE. */
final class TableStep implements Step {
    private final Run run;
    private final Scope scope;
    private final List<Var> columns;
    private final int[] slots;
    private final int[] before;
    private final Supplier<List<Row>> source;
    private final Step passing;
    private @Nullable Lookup lookup;

    /** The rows, by their values in the columns that both they and the current row always bind. */
    private record Lookup(int[] keySlots, int[] key, Tuples keys, List<List<Row>> rows) {}

    TableStep(List<Var> columns, Supplier<List<Row>> source, Scope scope, Run run, Step next) {
        this.run = run;
        this.scope = scope;
        this.columns = columns;
        this.slots = scope.frame().slotsOf(columns);
        this.before = new int[slots.length];
        this.source = source;
        this.passing = degree -> scope.floor().pass(degree, next);
    }

    @Override
    public boolean accept(double degree) {
        if (lookup == null) {
            lookup = arrange(source.get());
        }
        scope.frame().copy(lookup.keySlots(), lookup.key(), 0);
        int found = lookup.keys().find(lookup.key());
        if (found == Tuples.NONE) {
            return true;
        }
        scope.frame().copy(slots, before, 0);
        for (Row row : lookup.rows().get(found)) {
            run.checkCancelled();
            if (!join(row, degree)) {
                return false;
            }
        }
        return true;
    }

    private boolean join(Row row, double degree) {
        int[] current = scope.frame().slots();
        boolean agrees = true;
        for (int column = 0; column < slots.length; column++) {
            int cell = row.cells()[column];
            if (cell != Frame.UNBOUND) {
                agrees &= before[column] == Frame.UNBOUND || before[column] == cell;
                current[slots[column]] = cell;
            }
        }
        boolean more = !agrees
                || run.trace()
                        .with(
                                row.evidence(),
                                run.logic().and(degree, row.degree()),
                                row.marks().length == 0
                                        ? passing
                                        : same -> run.quality().with(row.marks(), same, passing));
        for (int column = 0; column < slots.length; column++) {
            current[slots[column]] = before[column];
        }
        return more;
    }

    private Lookup arrange(List<Row> rows) {
        int[] keyColumns = IntStream.range(0, slots.length)
                .filter(column -> scope.certain().contains(columns.get(column)))
                .filter(column -> rows.stream().allMatch(row -> row.cells()[column] != Frame.UNBOUND))
                .toArray();
        int[] key = new int[keyColumns.length];
        Tuples keys = new Tuples(key.length);
        List<List<Row>> byKey = new ArrayList<>();
        for (Row row : rows) {
            run.checkCancelled();
            Arrays.setAll(key, i -> row.cells()[keyColumns[i]]);
            int number = keys.add(key);
            if (number == byKey.size()) {
                run.memory().take(keys.bytesPerTuple() + Row.bytes(0));
                byKey.add(new ArrayList<>(1));
            }
            byKey.get(number).add(row);
        }
        return new Lookup(Arrays.stream(keyColumns).map(column -> slots[column]).toArray(), key, keys, byKey);
    }
}
