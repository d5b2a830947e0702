package org.furql.internal.context;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.DegreeThreshold;
import org.furql.internal.batch.GroupByHash;
import org.furql.internal.batch.Operator;
import org.furql.internal.memory.Reservation;
import org.furql.internal.physical.Pipeline;
import org.furql.internal.physical.Subplan;
import org.furql.internal.physical.VariableMask;
import org.furql.internal.score.Degrees;
import org.furql.internal.why.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * Finds the degree of a pattern's best match for each row of a batch. Each match raises its row's threshold for the
 * rest.
 */
public final class BestMatch {
    private static final int MOST_CACHED = 1 << 18;

    private final Subplan.Reuse reuse;
    private final NestedArguments arguments;
    private final Operator pattern;
    private final int[] keySlots;
    private final int[] everyRow;
    private final Acceptance acceptance;

    /** These are by the position of the outer row. */
    private final double[] degrees;

    private final double[] levels;
    private final Evidence @Nullable [] evidence;

    /** For each chosen row, the row or the entry of the cache whose result it shares. */
    private final int[] shares;

    private final int[] searched;
    private final int[] unknown;
    private int unsettled;

    /** The cache where the pattern has one argument. Any other is a hash table of this thread's own. */
    private final @Nullable DegreesById byId;

    private final GroupByHash cacheKeys;
    private final DoubleArrayList cachedDegrees = new DoubleArrayList();
    private final List<Evidence> cachedEvidence = new ArrayList<>();
    private final Reservation memory;

    /** Tells whether a row of the pattern counts as a match of an outer row. */
    @FunctionalInterface
    public interface Acceptance {
        boolean accepts(Batch outer, int outerRow, Batch matches, int match);
    }

    public BestMatch(Subplan subplan, OperatorScope scope, Set<Var> inputs) {
        this(subplan, scope, inputs, VariableMask.NONE, (outer, outerRow, matches, match) -> true);
    }

    public BestMatch(Subplan subplan, OperatorScope scope, Set<Var> inputs, VariableMask mask, Acceptance acceptance) {
        this.acceptance = acceptance;
        Pipeline pipeline = subplan.pipeline();
        reuse = subplan.reuse();
        arguments = new NestedArguments(scope, inputs, pipeline.arguments(), mask, true);
        keySlots = scope.slots(pipeline.arguments());
        everyRow = NestedArguments.everyRow(scope);
        degrees = new double[everyRow.length];
        levels = new double[everyRow.length];
        evidence = scope.query().captions().isPresent() ? new Evidence[everyRow.length] : null;
        shares = new int[everyRow.length];
        searched = new int[everyRow.length];
        unknown = new int[everyRow.length];
        cacheKeys = new GroupByHash(keySlots.length);
        QueryContext query = scope.query();
        boolean dense = reuse == Subplan.Reuse.CACHED
                && keySlots.length == 1
                && evidence == null
                && query.index().isPresent();
        byId = dense
                ? query.shared()
                        .tables()
                        .get(
                                subplan,
                                scope.graph(),
                                DegreesById.class,
                                () -> new DegreesById(query.terms().indexed()))
                : null;
        memory = new Reservation(scope.query().memory());
        pattern = scope.nested(DegreeThreshold.byOrigin(levels), false).compile(pipeline, this::note);
    }

    /** The degrees by row, which are 0 where there is no match. They stand until the next search. */
    public double[] search(Batch rows) {
        return search(rows, everyRow, rows.size());
    }

    /** The same for the rows at some ascending positions. */
    public double[] search(Batch rows, int[] chosen, int count) {
        if (byId != null) {
            searchById(byId, rows, chosen, count);
        } else if (reuse == Subplan.Reuse.CACHED) {
            searchCached(rows, chosen, count);
        } else if (reuse == Subplan.Reuse.ADJACENT) {
            searchRuns(rows, chosen, count);
        } else {
            run(rows, chosen, count);
        }
        return degrees;
    }

    /** Of a row's best match, while reasons are traced. */
    public Evidence evidence(int row) {
        return evidence == null || degrees[row] == 0 ? Evidence.NONE : evidence[row];
    }

    private void searchRuns(Batch rows, int[] chosen, int count) {
        Arrays.fill(shares, 0, count, 0);
        for (int slot : keySlots) {
            int[] column = rows.column(slot);
            for (int i = 1; i < count; i++) {
                shares[i] |= column[chosen[i]] ^ column[chosen[i - 1]];
            }
        }
        int runs = 0;
        for (int i = 0; i < count; i++) {
            searched[runs] = chosen[i];
            runs += i == 0 || shares[i] != 0 ? 1 : 0;
        }
        run(rows, searched, runs);
        for (int i = 1; runs < count && i < count; i++) {
            if (shares[i] == 0) {
                set(chosen[i], degrees[chosen[i - 1]], evidence(chosen[i - 1]));
            }
        }
    }

    private void searchById(DegreesById cache, Batch rows, int[] chosen, int count) {
        int[] ids = rows.column(keySlots[0]);
        int missing = 0;
        for (int i = 0; i < count; i++) {
            int row = chosen[i];
            degrees[row] = cache.get(ids[row]);
            unknown[missing] = row;
            missing += (int) (Double.doubleToRawLongBits(degrees[row]) >>> 63);
        }
        searchRuns(rows, unknown, missing);
        for (int i = 0; i < missing; i++) {
            if (cache.put(ids[unknown[i]], degrees[unknown[i]])) {
                memory.add(DegreesById.PAGE_BYTES);
            }
        }
    }

    private void searchCached(Batch rows, int[] chosen, int count) {
        if (cacheKeys.size() > MOST_CACHED) {
            cacheKeys.clear();
            cachedDegrees.clear();
            cachedEvidence.clear();
        }
        Batch keys = arguments.of(rows, chosen, count);
        cacheKeys.add(IntStream.of(keySlots).mapToObj(keys::column).toArray(int[][]::new), count, shares);
        int missing = 0;
        for (int i = 0; i < count; i++) {
            if (shares[i] == cachedDegrees.size() + missing) {
                searched[missing++] = chosen[i];
            }
        }
        run(rows, searched, missing);
        for (int i = 0; i < missing; i++) {
            cachedDegrees.add(degrees[searched[i]]);
            if (evidence != null) {
                cachedEvidence.add(evidence(searched[i]));
            }
        }
        memory.resize(cacheKeys.bytes() + 2L * Double.BYTES * cachedDegrees.size());
        for (int i = 0; i < count; i++) {
            set(
                    chosen[i],
                    cachedDegrees.getDouble(shares[i]),
                    evidence == null ? Evidence.NONE : cachedEvidence.get(shares[i]));
        }
    }

    private void set(int row, double degree, Evidence grounds) {
        degrees[row] = degree;
        if (evidence != null) {
            evidence[row] = grounds;
        }
    }

    private void run(Batch rows, int[] positions, int count) {
        for (int i = 0; i < count; i++) {
            degrees[positions[i]] = 0;
            levels[positions[i]] = Degrees.TOLERANCE;
        }
        unsettled = count;
        if (count > 0) {
            pattern.push(arguments.of(rows, positions, count));
        }
    }

    private boolean note(Batch matches) {
        int[] origins = matches.column(Batch.ORIGIN);
        double[] found = matches.degrees();
        for (int match = 0; match < matches.size(); match++) {
            int row = origins[match];
            if (found[match] > degrees[row] && acceptance.accepts(arguments.outer(), row, matches, match)) {
                set(row, found[match], matches.lineage(match).evidence());
                levels[row] = Math.nextUp(found[match]);
                unsettled -= found[match] == 1 ? 1 : 0;
            }
        }
        return unsettled > 0;
    }
}
