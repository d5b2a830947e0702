package org.furql.internal.path;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.furql.internal.walk.Walk;
import org.jspecify.annotations.Nullable;

/**
 * A path that uses no relationship twice, as its last leg and the trail before that. The measures are a {@link
 * PathConstraint}'s.
 */
record Trail(
        @Nullable Trail before, int predicate, boolean backward, double degree, int end, int hops, double[] measures) {
    static Trail at(int start, double[] measures) {
        return new Trail(null, 0, false, 1, start, 0, measures);
    }

    /** How often it has used the triple. */
    int uses(int subject, int verb, int object) {
        int uses = 0;
        for (Trail leg = this; leg.before != null; leg = leg.before) {
            int from = leg.before.end;
            uses += leg.predicate == verb
                            && subject == (leg.backward ? leg.end : from)
                            && object == (leg.backward ? from : leg.end)
                    ? 1
                    : 0;
        }
        return uses;
    }

    Walk walk(PathGraph graph) {
        Deque<Walk.Leg> legs = new ArrayDeque<>();
        Trail leg = this;
        for (; leg.before != null; leg = leg.before) {
            legs.addFirst(new Walk.Leg(graph.term(leg.predicate), leg.backward, leg.degree, graph.term(leg.end)));
        }
        return new Walk(graph.term(leg.end), List.copyOf(legs));
    }
}
