package org.furql.internal.aggregate;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Terms;
import org.furql.internal.expression.VectorExpression;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/**
 * SUM and AVG, with SPARQL's types. Integers and decimals are added exactly. Floating-point numbers carry their
 * rounding error along (Knuth's two-sum), so that the result does not drift with their order or with the number of
 * threads.
 */
final class SumAccumulator implements GroupedAccumulator {
    /** The types of a sum, in the order of SPARQL's promotion. */
    private static final byte INTEGER = 0;

    private static final byte DECIMAL = 1;
    private static final byte FLOAT = 2;
    private static final byte DOUBLE = 3;
    private static final byte ERROR = 4;

    /** Any exact number can be added to a long below this. */
    private static final long LARGEST = Long.MAX_VALUE / 2;

    private final VectorExpression argument;
    private final boolean average;
    private final Terms terms;

    /** These are by group. Its exact part is its digits at its scale, and what has not fitted there. */
    private byte[] types = {};

    private long[] counts = {};
    private long[] digits = {};
    private byte[] scales = {};
    private double[] rounded = {};
    private double[] errors = {};
    private final Int2ObjectOpenHashMap<BigDecimal> large = new Int2ObjectOpenHashMap<>();
    private int size;

    SumAccumulator(VectorExpression argument, boolean average, Terms terms) {
        this.argument = argument;
        this.average = average;
        this.terms = terms;
    }

    @Override
    public void add(Batch rows, int[] groups, int groupCount) {
        makeRoom(groupCount);
        argument.evaluate(rows);
        byte[] kinds = argument.kinds();
        double[] values = argument.measures();
        for (int row = 0, count = rows.size(); row < count; row++) {
            int group = groups[row];
            byte kind = kinds[row];
            counts[group]++;
            if (kind == TermKind.DOUBLE) {
                addFloating(group, DOUBLE, values[row]);
            } else if (kind >= TermKind.INTEGER) {
                addExact(group, (long) TermKind.unscaled(kind, values[row]), kind - TermKind.INTEGER);
            } else {
                addOther(group, argument.value(row));
            }
        }
    }

    private void addExact(int group, long number, int scale) {
        if (scale != scales[group] || Math.abs(digits[group]) > LARGEST) {
            addRescaled(group, number, scale);
        } else {
            digits[group] += number;
        }
    }

    private void addRescaled(int group, long number, int scale) {
        promote(group, scale > 0 ? DECIMAL : INTEGER);
        int common = Math.max(scale, scales[group]);
        double ownFactor = TermKind.powerOfTen(common - scales[group]);
        double factor = TermKind.powerOfTen(common - scale);
        if (Math.abs((double) digits[group]) * ownFactor + Math.abs((double) number) * factor < (double) LARGEST) {
            digits[group] = digits[group] * (long) ownFactor + number * (long) factor;
            scales[group] = (byte) common;
        } else {
            large.merge(
                    group,
                    BigDecimal.valueOf(digits[group], scales[group]).add(BigDecimal.valueOf(number, scale)),
                    BigDecimal::add);
            digits[group] = 0;
        }
    }

    private void addFloating(int group, byte type, double number) {
        promote(group, type);
        double sum = rounded[group] + number;
        double taken = sum - rounded[group];
        errors[group] += (rounded[group] - (sum - taken)) + (number - taken);
        rounded[group] = sum;
    }

    private void addOther(int group, @Nullable NodeValue value) {
        if (value == null || !value.isNumber()) {
            promote(group, ERROR);
        } else if (value.isDecimal()) {
            promote(group, value.isInteger() ? INTEGER : DECIMAL);
            large.merge(group, value.getDecimal(), BigDecimal::add);
        } else {
            addFloating(group, value.isFloat() ? FLOAT : DOUBLE, value.getDouble());
        }
    }

    private void promote(int group, byte type) {
        types[group] = (byte) Math.max(types[group], type);
    }

    @Override
    public void merge(int group, GroupedAccumulator other, int otherGroup) {
        SumAccumulator partial = (SumAccumulator) other;
        makeRoom(group + 1);
        counts[group] += partial.counts[otherGroup];
        addRescaled(group, partial.digits[otherGroup], partial.scales[otherGroup]);
        addFloating(group, partial.types[otherGroup], partial.rounded[otherGroup]);
        errors[group] += partial.errors[otherGroup];
        if (partial.large.containsKey(otherGroup)) {
            large.merge(group, partial.large.get(otherGroup), BigDecimal::add);
        }
    }

    @Override
    public int result(int group) {
        if (group >= size) {
            return terms.looseNumber(TermKind.INTEGER, 0);
        } else if (types[group] >= FLOAT) {
            return types[group] == ERROR ? Batch.UNBOUND : floating(group);
        }
        double number = (double) digits[group];
        double unit = TermKind.powerOfTen(scales[group]);
        boolean small = Math.abs(number) < TermKind.EXACT_BOUND && (large.isEmpty() || !large.containsKey(group));
        if (small && !average) {
            return terms.looseNumber((byte) (TermKind.INTEGER + scales[group]), number / unit);
        } else if (small && scales[group] == 0 && Terms.isQuotient(number, (double) counts[group])) {
            return terms.looseQuotient(digits[group], counts[group]);
        }
        BigDecimal exact = exact(group);
        return idOf(
                types[group] == INTEGER
                        ? NodeValue.makeInteger(exact.toBigIntegerExact())
                        : NodeValue.makeDecimal(exact),
                group);
    }

    private int floating(int group) {
        double exact = digits[group] == 0 && large.isEmpty() ? 0 : exact(group).doubleValue();
        double sum = rounded[group] + (Double.isFinite(rounded[group]) ? errors[group] + exact : 0);
        if (types[group] == FLOAT || Double.isNaN(sum)) {
            return idOf(types[group] == FLOAT ? NodeValue.makeFloat((float) sum) : NodeValue.makeDouble(sum), group);
        }
        return terms.looseNumber(TermKind.DOUBLE, average ? sum / (double) counts[group] : sum);
    }

    private BigDecimal exact(int group) {
        return BigDecimal.valueOf(digits[group], scales[group]).add(large.getOrDefault(group, BigDecimal.ZERO));
    }

    private int idOf(NodeValue sum, int group) {
        return terms.id((average ? XSDFuncOp.numDivide(sum, NodeValue.makeInteger(counts[group])) : sum).asNode());
    }

    private void makeRoom(int groups) {
        size = Math.max(size, groups);
        if (size > types.length) {
            int room = Math.max(size, 2 * types.length);
            types = Arrays.copyOf(types, room);
            counts = Arrays.copyOf(counts, room);
            digits = Arrays.copyOf(digits, room);
            scales = Arrays.copyOf(scales, room);
            rounded = Arrays.copyOf(rounded, room);
            errors = Arrays.copyOf(errors, room);
        }
    }

    @Override
    public void clear() {
        Arrays.fill(types, 0, size, INTEGER);
        Arrays.fill(counts, 0, size, 0);
        Arrays.fill(digits, 0, size, 0);
        Arrays.fill(scales, 0, size, (byte) 0);
        Arrays.fill(rounded, 0, size, 0);
        Arrays.fill(errors, 0, size, 0);
        large.clear();
        size = 0;
    }
}
