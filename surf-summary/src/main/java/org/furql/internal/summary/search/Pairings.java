package org.furql.internal.summary.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;

/** Tells which two features of a sample may stand in one statement. The others would restate one fact. */
final class Pairings {
    /** Above this share, one attribute's value follows from another's, as a country does from a region. */
    private static final double FOLLOWS = 0.98;

    private final Map<List<Facet>, Boolean> determined = new HashMap<>();

    /**
     * Whether the members are edges of which a node has one, so that a claim on their two ends is one on those nodes.
     */
    private final boolean edgesAreNodes;

    Pairings(Population population, GraphSchema schema) {
        edgesAreNodes = population instanceof Population.Edges edges
                && Stream.of(false, true)
                        .anyMatch(backward -> schema.isFunctional(edges.link().predicate(), backward));
    }

    /** Whether they may both describe the members, as the two halves of a B or as a B and an A. */
    boolean areDistinct(FeatureColumn one, FeatureColumn other) {
        Facet first = one.facet;
        Facet second = other.facet;
        if (first.kind() == Viewpoint.Kind.OWN || first.kind() == Viewpoint.Kind.NEIGHBOUR) {
            return !one.feature.firstPredicate().equals(other.feature.firstPredicate())
                    && !isSchema(first, second)
                    && !isSchema(second, first)
                    && !follows(first, second);
        }
        // An edge's reverse is told only beside the edge's own properties. Hubs return more edges by chance alone.
        List<Viewpoint.Kind> kinds = List.of(first.kind(), second.kind());
        return !first.equals(second)
                && (!kinds.contains(Viewpoint.Kind.REVERSE) || kinds.contains(Viewpoint.Kind.REIFIER))
                && !(first.kind() == second.kind() && follows(first, second));
    }

    /** Whether one may be the B of the other. */
    boolean mayExplain(FeatureColumn b, FeatureColumn a) {
        // What holds of one end alone is a statement about nodes.
        boolean ofNodes = b.feature.viewpoint().isEnd()
                && a.feature.viewpoint().isEnd()
                && (edgesAreNodes || b.facet.kind() == a.facet.kind());
        boolean ofSchema = b.facet.attribute.predicate().equals(RDF.Nodes.type)
                && a.facet.attribute.predicate().equals(RDF.Nodes.type);
        return !ofNodes
                && !ofSchema
                && areDistinct(b, a)
                && (b.facet.attribute.assigned() || a.facet.attribute.assigned() || areRoles(b, a));
    }

    /**
     * Two kinds of edge that a node has at all. Busy nodes have more of every kind, so only their exclusion is news.
     */
    static boolean areRoles(FeatureColumn one, FeatureColumn other) {
        return Stream.of(one, other)
                .allMatch(column ->
                        column.facet.kind() == Viewpoint.Kind.OWN && column.feature.trait() instanceof Trait.Linked);
    }

    /** Which edges a class has is the schema, which {@code furql info} tells. */
    private static boolean isSchema(Facet type, Facet other) {
        return type.attribute.predicate().equals(RDF.Nodes.type)
                && other.attribute.values().isEmpty();
    }

    private boolean follows(Facet one, Facet other) {
        return one.attribute.isCategorical()
                && other.attribute.isCategorical()
                && determined.computeIfAbsent(
                        List.of(one, other), both -> determines(one, other) || determines(other, one));
    }

    /** Across an edge, that would be news. */
    private static boolean determines(Facet finer, Facet coarser) {
        return finer.kind() == coarser.kind()
                && finer.kind() != Viewpoint.Kind.NEIGHBOUR
                && finer.columns.size() > 1
                && finer.columns.stream().allMatch(value -> {
                    double[] shares = coarser.columns.stream()
                            .mapToDouble(other -> Sums.ofLeast(value.degrees, other.degrees) / Sums.of(value.degrees))
                            .toArray();
                    return DoubleStream.of(shares).max().orElse(0) > FOLLOWS
                            || DoubleStream.of(shares).sum() < 1 - FOLLOWS;
                });
    }
}
