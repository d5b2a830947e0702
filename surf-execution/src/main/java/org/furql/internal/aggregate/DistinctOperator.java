package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.context.Output;
import org.furql.internal.context.Wiring;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.Distinct;
import org.furql.internal.sort.ExternalSorter;
import org.furql.internal.sort.LongOrder;
import org.furql.internal.sort.RadixSort;

/**
 * DISTINCT: each combination of columns once, at its best degree. They are handed on in the order in which they reached
 * it, since that moment is the same whatever a threshold has dropped.
 */
public final class DistinctOperator implements Operator {
    private static final long BYTES_PER_ANSWER = 40;
    private static final int HALF_BITS = 31;

    private final Distinct distinct;
    private final OperatorScope scope;
    private final Wiring wiring;
    private final Groups answers;
    private final GroupOverflow overflow;
    private final Operator input;
    private final Output output;
    private final Reservation memory;

    /** The columns with whatever else ORDER BY reads, and for each of those its answer. */
    private final Groups variants;

    private final IntArrayList answerOfVariant = new IntArrayList();
    private final int[] keySlots;

    /** Two slots that hold the number of each input row, which so survives a spill. */
    private final int highSlot;

    private final int lowSlot;

    /** By answer, the number of its best row. */
    private final LongArrayList reached = new LongArrayList();

    private long rowCount;
    private long complete;

    public DistinctOperator(Distinct distinct, Wiring wiring) {
        this.distinct = distinct;
        this.wiring = wiring;
        scope = wiring.scope();
        Set<Var> columns = distinct.input().results();
        List<Var> kept = List.copyOf(distinct.reads());
        answers = new Groups(distinct.columns(), scope, columns);
        variants = distinct.variants().isEmpty() ? answers : new Groups(kept, scope, columns);
        keySlots = kept.stream().mapToInt(wiring::outputSlot).toArray();
        highSlot = scope.query().shared().variables().spareSlot();
        lowSlot = highSlot + 1;
        memory = new Reservation(scope.query().memory());
        overflow = new GroupOverflow(scope, withNumbers(columns), answers, memory::bytes, this::add);
        input = scope.compile(distinct.input(), this::number);
        output = new Wiring(scope, Set.of(), wiring.outputs(), wiring.next()).newOutput();
    }

    private int[] withNumbers(Set<Var> variables) {
        return ArrayUtils.addAll(scope.slots(variables), highSlot, lowSlot);
    }

    @Override
    public boolean push(Batch arguments) {
        complete = 0;
        input.push(arguments);
        if (overflow.hasSpilled()) {
            return giveAllPasses();
        }
        boolean more = give(output.rows(), output::flush);
        clear();
        return more;
    }

    private boolean number(Batch rows) {
        for (int row = 0; row < rows.size(); row++) {
            setNumber(rows, row, rowCount + row);
        }
        rowCount += rows.size();
        overflow.push(rows);
        return complete < distinct.wanted();
    }

    private void setNumber(Batch rows, int row, long number) {
        rows.column(highSlot)[row] = (int) (number >>> HALF_BITS);
        rows.column(lowSlot)[row] = (int) number & Integer.MAX_VALUE;
    }

    private long numberOf(Batch rows, int row) {
        return (long) rows.column(highSlot)[row] << HALF_BITS | rows.column(lowSlot)[row];
    }

    private boolean add(Batch rows) {
        int[] numbers = answers.number(rows);
        reached.size(answers.size());
        for (int row = 0; row < rows.size(); row++) {
            if (answers.raise(numbers[row], rows, row)) {
                reached.set(numbers[row], numberOf(rows, row));
                complete += rows.degrees()[row] == 1 ? 1 : 0;
            }
        }
        if (!distinct.variants().isEmpty()) {
            int[] ofVariants = variants.number(rows);
            answerOfVariant.size(variants.size());
            for (int row = 0; row < rows.size(); row++) {
                answerOfVariant.set(ofVariants[row], numbers[row]);
            }
        }
        memory.resize(answers.bytes()
                + BYTES_PER_ANSWER * variants.size()
                + (distinct.variants().isEmpty() ? 0 : variants.bytes()));
        return true;
    }

    /** Fills a batch again and again, and has it flushed. */
    private boolean give(Batch rows, BooleanSupplier flush) {
        IntUnaryOperator answerOf =
                distinct.variants().isEmpty() ? IntUnaryOperator.identity() : answerOfVariant::getInt;
        long[] moments = new long[variants.size()];
        Arrays.setAll(moments, variant -> reached.getLong(answerOf.applyAsInt(variant)));
        for (int variant : RadixSort.order(moments)) {
            int answer = answerOf.applyAsInt(variant);
            int row = rows.addRow(
                    answers.degree(answer), rows.hasLineage() ? answers.lineage(answer, true) : Lineage.NONE);
            setNumber(rows, row, moments[variant]);
            for (int key = 0; key < keySlots.length; key++) {
                if (keySlots[key] != Wiring.UNREAD) {
                    rows.column(keySlots[key])[row] = variants.key(variant, key);
                }
            }
            if (rows.size() == rows.capacity() && !flush.getAsBoolean()) {
                return false;
            }
        }
        return flush.getAsBoolean();
    }

    /** Each pass has its own answers, which a sort puts in one order. */
    private boolean giveAllPasses() {
        LongOrder byMoment = this::numberOf;
        ExternalSorter sorter =
                new ExternalSorter(scope, withNumbers(wiring.outputs()), List.of(byMoment), Long.MAX_VALUE);
        Batch rows = scope.newBatch();
        do {
            give(rows, () -> {
                sorter.push(rows);
                rows.setSize(0);
                return true;
            });
            clear();
        } while (overflow.nextPass());
        return sorter.drain(wiring.pruning());
    }

    private void clear() {
        answers.clear();
        variants.clear();
        answerOfVariant.clear();
        reached.clear();
        memory.resize(0);
    }
}
