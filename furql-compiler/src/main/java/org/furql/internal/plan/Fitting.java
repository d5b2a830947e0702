package org.furql.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a query has of terms that are fitted to the data.
 *
 * @param pending compiles it again with the data's values. Until then those terms have made-up breakpoints.
 * @param terms those that have been fitted
 */
public record Fitting(Optional<Function<Distribution.Source, CompiledQuery>> pending, List<FittedTerm> terms) {}
