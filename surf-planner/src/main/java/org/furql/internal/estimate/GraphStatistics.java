package org.furql.internal.estimate;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Counts over one graph. They decide how fast a query runs, never what it finds. */
public interface GraphStatistics {
    /** The triples of a predicate, and their distinct subjects and objects. */
    record Counts(double triples, double subjects, double objects) {
        public double distinct(boolean ofSubjects) {
            return Math.max(1, ofSubjects ? subjects : objects);
        }
    }

    /** The subjects or the objects of a predicate's triples. */
    record End(Node predicate, boolean subject) {}

    /** For one predicate, or for the whole graph if given a variable. */
    Counts counts(Node predicate);

    /** The number of triples that have the pattern's constants. */
    double count(Triple pattern);

    /** How many triples a node at this end has, on average. */
    default double fanOut(End end) {
        Counts counts = counts(end.predicate());
        return counts.triples() / counts.distinct(end.subject());
    }

    /**
     * How many triples of {@code next} meet one triple of {@code previous}, on average. Where the same nodes are hubs
     * of both, that is far more than the plain fan-out.
     */
    default double fanOut(End previous, End next) {
        return fanOut(next);
    }

    /** The terms at this end of some evenly spread triples, or none. */
    default List<Node> sample(End end) {
        return List.of();
    }

    /** How many graphs these counts are the sum of. */
    default double graphs() {
        return 1;
    }
}
