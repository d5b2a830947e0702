package org.furql.internal.path;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.furql.internal.plan.PathForm;
import org.furql.internal.walk.Walk;

/** The best paths of one form in one graph, from any start. */
public final class PathFinder {
    private final Search search;
    private final Reaches reaches;

    /** Takes the end of a best path with its degree, and tells whether more are wanted. */
    @FunctionalInterface
    public interface Visitor {
        boolean visit(int end, double degree);
    }

    /**
     * Prepares the search.
     *
     * @param floor the least degree that will ever be asked for
     * @param keepsWalks whether {@link #walk} will be called
     */
    public PathFinder(PathForm form, double floor, boolean keepsWalks, PathGraph graph, SearchLimits limits) {
        search = new Search(form, Search.Goal.STRONGEST, floor, graph, limits);
        reaches = new Reaches(search, keepsWalks);
    }

    /** The edges that a path can begin with, or nothing if it may be empty. */
    public Optional<Set<Edges>> firstEdges() {
        return search.firstEdges();
    }

    /** Visits the nodes that the start has a path to, the best first, while their degrees reach the level. */
    public boolean forEachEnd(int start, DoubleSupplier level, Visitor visitor) {
        return reaches.forEach(start, level, visitor);
    }

    /** The degree of the best path between two nodes if that reaches the level, and else some lower number. */
    public double degree(int start, int end, double level) {
        return reaches.score(start, end, level);
    }

    /** A best path to an end that has just been found. */
    public Walk walk(int end) {
        return reaches.walk(end);
    }
}
