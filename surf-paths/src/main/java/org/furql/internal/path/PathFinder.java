package org.furql.internal.path;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.furql.internal.plan.PathForm;
import org.furql.internal.walk.Walk;

/** The best paths of one form in one graph, from any start. */
public final class PathFinder implements Finder {
    private final Search search;
    private final ReachabilityCache reaches;

    /**
     * Prepares the search.
     *
     * @param floor the least degree that will ever be asked for
     * @param keepsWalks whether {@link #walk} will be called
     */
    public PathFinder(PathForm form, double floor, boolean keepsWalks, PathGraph graph, SearchLimits limits) {
        search = new Search(form, Goal.STRONGEST, floor, graph, limits);
        reaches = new ReachabilityCache(search, keepsWalks);
    }

    @Override
    public Optional<Set<Edges>> firstEdges() {
        return search.firstEdges();
    }

    @Override
    public boolean forEachEnd(int start, DoubleSupplier level, Visitor visitor) {
        return reaches.forEach(start, level, visitor);
    }

    @Override
    public double degree(int start, int end, double level) {
        return reaches.score(start, end, level);
    }

    @Override
    public Walk walk(int end) {
        return search.walk(reaches.lastLabel(end));
    }

    @Override
    public List<Verdict> verdicts(int end) {
        return search.verdicts(reaches.lastLabel(end));
    }
}
