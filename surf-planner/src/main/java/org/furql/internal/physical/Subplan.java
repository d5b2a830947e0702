package org.furql.internal.physical;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.furql.internal.plan.Plan;

/** How to find the best match of a pattern for each row, as EXISTS and a statement's A do. */
public record Subplan(Plan pattern, Pipeline pipeline, Reuse reuse) {
    /** Which rows with the same arguments share one result. */
    public enum Reuse {
        /** None, since the pattern may give another result each time. */
        NEVER,
        /** Those that follow one another. */
        ADJACENT,
        /** Any, through a hash table. */
        CACHED
    }

    /** The one for this very pattern. */
    public static Subplan of(Plan pattern, List<Subplan> subplans) {
        IdentityHashMap<Plan, Subplan> byPattern = new IdentityHashMap<>();
        subplans.forEach(subplan -> byPattern.put(subplan.pattern, subplan));
        return requireNonNull(byPattern.get(pattern));
    }

    Subplan map(UnaryOperator<Pipeline> change) {
        return new Subplan(pattern, change.apply(pipeline), reuse);
    }

    static List<Subplan> mapAll(List<Subplan> subplans, UnaryOperator<Pipeline> change) {
        return subplans.stream().map(subplan -> subplan.map(change)).toList();
    }
}
