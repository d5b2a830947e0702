package org.furql.internal.context;

import java.util.Optional;
import org.furql.internal.batch.ComputedTerms;
import org.furql.internal.memory.SpillSpace;

/**
 * What all the threads of one evaluation share.
 *
 * @param batchRows the most rows in a batch
 * @param nanosAlone how long a parallel pipeline runs before it calls other threads
 * @param profile takes the rows and the time of each stage, if those are asked for
 */
public record SharedState(
        VariableSlots variables,
        int batchRows,
        long nanosAlone,
        ComputedTerms terms,
        Misfits misfits,
        SpillSpace spillSpace,
        ComputeOnce tables,
        Optional<StageProfile> profile) {}
