package org.furql.internal.physical;

import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Modifiers;

/** One key of ORDER BY, whose values a variable holds. */
public record SortKey(Var variable, boolean descending, Modifiers.Collation collation) {}
