package org.furql.internal.context;

import java.util.List;
import java.util.function.IntFunction;
import org.furql.internal.why.Part;

/**
 * What the statements of a grouping have come to for some groups. Both are by statement and then by group.
 *
 * @param reasons why they have those truths, while reasons are traced
 */
public record StatementTruths(List<double[]> truths, List<IntFunction<Part.Source>> reasons) {
    public static final StatementTruths NONE = new StatementTruths(List.of(), List.of());
}
