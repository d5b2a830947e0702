package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.Tuples;
import org.furql.internal.score.Ranking;
import org.furql.internal.why.Evidence;

/** DISTINCT: each combination of columns once, at its best degree. */
final class DistinctRows {
    private final Run run;
    private final Frame frame;
    private final int[] columns;
    private final int[] cells;
    private final Tuples answers;
    private final DoubleArrayList best = new DoubleArrayList();

    /** For each answer, when it reached its best degree. That moment is the same whatever the LIMIT. */
    private final LongArrayList reached = new LongArrayList();

    /** The columns and whatever else ORDER BY reads; an answer sorts as the first of its variants does. */
    private final int[] variantSlots;

    private final int[] variant;
    private final Tuples variants;
    private final IntArrayList answerOfVariant = new IntArrayList();
    private final List<Evidence> evidence = new ArrayList<>();
    private final MergedMarks marks = new MergedMarks();
    private long rows;
    private long complete;

    DistinctRows(List<Var> columns, Set<Var> sortedBy, Frame frame, Run run) {
        this.run = run;
        this.frame = frame;
        this.columns = frame.slotsOf(columns);
        cells = new int[columns.size()];
        answers = new Tuples(cells.length);
        variantSlots = frame.slotsOf(Variables.plus(columns, sortedBy));
        variant = new int[variantSlots.length];
        variants = variantSlots.length == cells.length ? answers : new Tuples(variant.length);
    }

    /** Takes the frame's current row. */
    void add(double degree, Evidence grounds, int[] touched) {
        frame.copy(columns, cells, 0);
        int answer = answers.add(cells);
        marks.add(answer, touched);
        if (answer == best.size()) {
            best.add(0);
            reached.add(0);
            evidence.add(grounds);
        }
        if (degree > best.getDouble(answer)) {
            best.set(answer, degree);
            evidence.set(answer, grounds);
            reached.set(answer, rows++);
            complete += degree == 1 ? 1 : 0;
        }
        frame.copy(variantSlots, variant, 0);
        if (variants.add(variant) == answerOfVariant.size()) {
            run.memory().take(variants.bytesPerTuple() + 4L * Long.BYTES);
            answerOfVariant.add(answer);
        }
    }

    /** The number of answers that nothing can beat. */
    long complete() {
        return complete;
    }

    /** The first answers in the order, as many as are wanted. */
    List<Row> ranked(RowOrder order, long wanted, Consumer<int[]> scoring) {
        run.memory().take(answers.size() * order.bytes(columns.length));
        RowOrder.Keyed[] first = new RowOrder.Keyed[answers.size()];
        for (int each = 0; each < variants.size(); each++) {
            run.checkCancelled();
            for (int i = 0; i < variantSlots.length; i++) {
                frame.slots()[variantSlots[i]] = variants.get(each, i);
            }
            int answer = answerOfVariant.getInt(each);
            int[] touched = marks.of(answer);
            scoring.accept(touched);
            int[] values = new int[columns.length];
            frame.copy(columns, values, 0);
            RowOrder.Keyed keyed = order.key(new Row(values, best.getDouble(answer), evidence.get(answer), touched));
            if (first[answer] == null || order.compare(keyed, first[answer]) < 0) {
                first[answer] = keyed;
            }
        }
        int[] arrival = IntStream.range(0, first.length).toArray();
        IntArrays.quickSort(arrival, (a, b) -> {
            run.checkCancelled();
            return Long.compare(reached.getLong(a), reached.getLong(b));
        });
        Ranking<RowOrder.Keyed> ranking = new Ranking<>(wanted, order);
        Arrays.stream(arrival).forEach(answer -> ranking.offer(first[answer]));
        return ranking.ranked().stream().map(RowOrder.Keyed::row).toList();
    }
}
