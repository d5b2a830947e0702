package org.furql.internal.spark.table;

import java.io.Serializable;
import org.furql.internal.store.write.DegreeCounts;
import org.furql.internal.store.write.DegreeSource;

/**
 * The rules by which one task reads degrees.
 *
 * @param done tells of the degrees counted, once the task has read all
 */
public record Grading(DegreeSource source, DegreeCounts degreeCounts, Runnable done) {
    /** Makes them on an executor. */
    public interface Maker extends Serializable {
        Grading make();
    }

    static Grading standard() {
        return new Grading(DegreeSource.STANDARD, new DegreeCounts(), () -> {});
    }
}
