package org.furql.internal.planner;

import java.util.Optional;
import java.util.function.Function;
import org.apache.jena.graph.Node;
import org.furql.internal.estimate.GraphStatistics;
import org.furql.internal.score.Logic;

/**
 * What a plan is made for. Only the strategy and the statistics bear on the order of its rows.
 *
 * @param statistics for the default graph, or for the IRI or the variable of a GRAPH
 * @param tiesByTerm whether rows that rank alike are put in the order of their terms, or left as they were found
 * @param scored whether the query has QTAWARE, which counts every match and not only the best
 * @param traced whether some answers are to carry their reasons
 */
public record PlanningOptions(
        Strategy strategy,
        Function<Optional<Node>, GraphStatistics> statistics,
        Logic logic,
        boolean tiesByTerm,
        boolean scored,
        boolean traced,
        int batchRows) {
    /** How triple patterns are matched. */
    public enum Strategy {
        /** One by one, on the index. */
        INDEX,
        /** By flat SPARQL queries. */
        FLAT,
        /** The same, for a few values of a group's key at a time. That is slower, but it holds few groups at once. */
        FLAT_BY_KEYS,
        /** By scans of a table and joins of whole relations, on a cluster. No step then runs for one row at a time. */
        SCANS
    }

    /** For a cluster, whose statistics are those of all graphs together. */
    public static PlanningOptions forScans(GraphStatistics statistics, Logic logic) {
        return new PlanningOptions(Strategy.SCANS, graph -> statistics, logic, false, false, false, 1);
    }

    boolean onIndex() {
        return strategy == Strategy.INDEX;
    }

    boolean isFlat() {
        return strategy == Strategy.FLAT || strategy == Strategy.FLAT_BY_KEYS;
    }

    boolean onScans() {
        return strategy == Strategy.SCANS;
    }
}
