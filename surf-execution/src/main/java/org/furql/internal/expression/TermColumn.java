package org.furql.internal.expression;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.batch.Batch;
import org.furql.internal.store.index.TermKind;
import org.jspecify.annotations.Nullable;

/** An expression whose values have ids already: a variable, a constant or a property. */
final class TermColumn extends VectorExpression {
    private static final int REMEMBERED_BITS = 8;
    static final int REMEMBERED = 1 << REMEMBERED_BITS;
    private static final int GOLDEN_RATIO = 0x9E37_79B9;

    /** Most properties have few values, so the latest are remembered. */
    private final int[] knownIds = new int[REMEMBERED];

    private final byte[] knownKinds = new byte[REMEMBERED];
    private final double[] knownMeasures = new double[REMEMBERED];
    private final Function<Batch, int[]> source;
    private int[] ids = {};

    TermColumn(RowBindings rows, Function<Batch, int[]> source) {
        super(rows);
        this.source = source;
        Arrays.fill(knownIds, Integer.MIN_VALUE);
    }

    /** Only reads the ids, for a caller that needs neither kinds nor measures. */
    int[] ids(Batch batch) {
        ids = source.apply(batch);
        return ids;
    }

    @Override
    public void compute() {
        int[] column = ids(rows.batch());
        for (int row = 0, size = rows.size(); row < size; row++) {
            int place = placeOf(column[row]);
            if (knownIds[place] != column[row]) {
                decode(column[row], place);
            }
            kinds[row] = knownKinds[place];
            measures[row] = knownMeasures[place];
        }
    }

    /** Where an id is remembered, among {@link #REMEMBERED} places. */
    static int placeOf(int id) {
        return (id * GOLDEN_RATIO) >>> (Integer.SIZE - REMEMBERED_BITS);
    }

    private void decode(int id, int place) {
        byte kind = terms.kind(id);
        knownIds[place] = id;
        knownKinds[place] = kind;
        knownMeasures[place] = kind == TermKind.RESOURCE || kind == TermKind.STRING ? Double.NaN : terms.measure(id);
    }

    @Override
    public @Nullable NodeValue value(int row) {
        return terms.value(ids[row]);
    }

    @Override
    public int id(int row) {
        return ids[row];
    }

    @Override
    String text(int row) {
        return terms.term(ids[row]).getLiteralLexicalForm();
    }
}
