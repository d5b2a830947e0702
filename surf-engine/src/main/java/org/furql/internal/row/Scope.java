package org.furql.internal.row;

import java.util.HashSet;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;
import org.furql.internal.store.scan.GraphRef;

/**
 * What a step may assume of the rows that reach it.
 *
 * @param certain the variables that are bound in every row
 * @param joined the variables that patterns joined before may have bound
 * @param substituted by slot, what the row around an EXISTS or a statement's A has bound; these act as constants
 */
public record Scope(Frame frame, GraphRef graph, Floor floor, Set<Var> certain, Set<Var> joined, int[] substituted) {
    /** Where a query starts. */
    public static Scope root(Frame frame, GraphRef graph, Floor floor) {
        return new Scope(frame, graph, floor, Set.of(), Set.of(), frame.slots().clone());
    }

    /** For the rows that come out of the plan. */
    public Scope after(Plan plan) {
        return new Scope(
                frame,
                graph,
                floor,
                Variables.plus(certain, plan.certainOutputs()),
                Variables.plus(joined, plan.outputs()),
                substituted);
    }

    /** With a variable that has just been bound. */
    public Scope knowing(Set<Var> bound) {
        return new Scope(
                frame, graph, floor, Variables.plus(certain, bound), Variables.plus(joined, bound), substituted);
    }

    public Scope without(Set<Var> hidden) {
        Set<Var> stillCertain = new HashSet<>(certain);
        stillCertain.removeAll(hidden);
        Set<Var> stillJoined = new HashSet<>(joined);
        stillJoined.removeAll(hidden);
        return new Scope(frame, graph, floor, stillCertain, stillJoined, substituted);
    }

    public Scope in(GraphRef other) {
        return new Scope(frame, other, floor, certain, joined, substituted);
    }

    /** For a pattern whose weak matches matter, whatever the rows around it must reach. */
    public Scope withOwnFloor() {
        return new Scope(frame, graph, new Floor(), certain, joined, substituted);
    }

    /** For a pattern into which the current row is substituted. */
    public Scope substituting() {
        return new Scope(frame, graph, new Floor(), certain, Set.of(), new int[substituted.length]);
    }
}
