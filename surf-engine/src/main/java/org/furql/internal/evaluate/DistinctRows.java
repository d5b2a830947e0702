package org.furql.internal.evaluate;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Variables;
import org.furql.internal.row.Frame;
import org.furql.internal.row.Row;
import org.furql.internal.row.RowsByDegree;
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
            run.memory().take(answers.bytesPerTuple() + 4L * Long.BYTES);
        }
        if (degree > best.getDouble(answer)) {
            best.set(answer, degree);
            if (run.trace().isOn()) {
                grounds.putIn(evidence, answer);
            }
            reached.set(answer, rows++);
            complete += degree == 1 ? 1 : 0;
        }
        if (variantSlots.length > columns.length) {
            frame.copy(variantSlots, variant, 0);
            if (variants.add(variant) == answerOfVariant.size()) {
                run.memory().take(variants.bytesPerTuple() + Long.BYTES);
                answerOfVariant.add(answer);
            }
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
            int answer = answerOfVariant.isEmpty() ? each : answerOfVariant.getInt(each);
            int[] touched = marks.of(answer);
            scoring.accept(touched);
            int[] values = new int[columns.length];
            frame.copy(columns, values, 0);
            Evidence grounds = evidence.isEmpty() ? Evidence.NONE : evidence.get(answer);
            RowOrder.Keyed keyed = order.key(new Row(values, best.getDouble(answer), grounds, touched));
            if (first[answer] == null || order.compare(keyed, first[answer]) < 0) {
                first[answer] = keyed;
            }
        }
        Ranking<RowOrder.Keyed> ranking = new Ranking<>(wanted, order);
        Arrays.stream(byArrival()).forEach(answer -> ranking.offer(first[answer]));
        return ranking.ranked().stream().map(RowOrder.Keyed::row).toList();
    }

    /** All answers, the best first. */
    List<Row> byDegree(Consumer<int[]> scoring) {
        RowsByDegree sorted = new RowsByDegree(frame, columns, run.memory());
        for (int answer : byArrival()) {
            run.checkCancelled();
            for (int i = 0; i < columns.length; i++) {
                frame.slots()[columns[i]] = answers.get(answer, i);
            }
            int[] touched = marks.of(answer);
            scoring.accept(touched);
            sorted.add(best.getDouble(answer), touched);
        }
        return sorted.ranked();
    }

    /** The answers in the order in which they reached their best degrees. Those moments are ranked by counting bits. */
    private int[] byArrival() {
        long[] moments = new long[Math.toIntExact(rows / Long.SIZE + 1)];
        reached.forEach((long moment) -> moments[(int) (moment / Long.SIZE)] |= 1L << moment);
        int[] before = new int[moments.length];
        for (int word = 1; word < moments.length; word++) {
            before[word] = before[word - 1] + Long.bitCount(moments[word - 1]);
        }
        int[] order = new int[answers.size()];
        for (int answer = 0; answer < order.length; answer++) {
            long moment = reached.getLong(answer);
            int word = (int) (moment / Long.SIZE);
            order[before[word] + Long.bitCount(moments[word] & ((1L << moment) - 1))] = answer;
        }
        return order;
    }
}
