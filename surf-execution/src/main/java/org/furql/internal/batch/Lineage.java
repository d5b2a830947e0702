package org.furql.internal.batch;

import org.furql.internal.quality.Annotations;
import org.furql.internal.why.Evidence;
import org.furql.internal.why.Part;

/**
 * Where a row comes from. Rows carry one only where reasons or quality scores are asked for.
 *
 * @param marks the numbers of the quality annotations that it has touched, in ascending order
 */
public record Lineage(Evidence evidence, int[] marks) {
    public static final int[] UNMARKED = {};
    public static final Lineage NONE = new Lineage(Evidence.NONE, UNMARKED);

    /** About what one takes. */
    static final long BYTES = 48;

    public Lineage with(Part.Source reason) {
        return new Lineage(evidence.and(reason), marks);
    }

    public Lineage withMarks(int[] more) {
        int[] all = Annotations.union(marks, more);
        return all.length == marks.length ? this : new Lineage(evidence, all);
    }

    /** That of a row which is joined with another. */
    public Lineage and(Lineage other) {
        return (other.evidence.equals(Evidence.NONE) ? this : with(other.evidence::parts)).withMarks(other.marks);
    }
}
