package org.furql.internal.batch;

/** One stage of a running pipeline. It hands on all that comes of a batch before it returns. For one thread. */
@FunctionalInterface
public interface Operator {
    /** Takes at least one row, and tells whether more are wanted. It may change the batch, but not keep it. */
    boolean push(Batch rows);
}
