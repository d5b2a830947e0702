package org.furql.internal.summary.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.Link;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Viewpoint;

/**
 * The attributes that a claim relates, whichever is its B and whatever its X. A claim about nodes and their neighbours
 * has the topic of one about the edges between them.
 */
record Topic(Set<Role> roles) {
    /**
     * An attribute, and where it stands.
     *
     * @param link the predicate at whose end or on whose edges it stands, or {@code Node.ANY} for a node by itself
     * @param place SOURCE or TARGET for an end
     * @param ofEdges whether it counts edges, and is no value
     */
    record Role(Node link, Viewpoint.Kind place, Node predicate, boolean ofEdges) {}

    static Topic of(Claim claim) {
        return of(
                claim,
                Stream.concat(claim.given().stream(), Stream.of(claim.found())).toList());
    }

    /** That of some of the claim's features. */
    static Topic of(Claim claim, List<Feature> features) {
        Optional<Link> across = claim.population() instanceof Population.Edges edges
                ? Optional.of(edges.link())
                : features.stream()
                        .flatMap(feature -> feature.viewpoint().link().stream())
                        .findFirst();
        return new Topic(features.stream()
                .map(feature -> role(feature, feature.viewpoint().link().or(() -> across)))
                .collect(Collectors.toSet()));
    }

    /** Where edges are mostly returned, their two ends are alike. */
    private static Role role(Feature feature, Optional<Link> across) {
        Viewpoint.Kind place = feature.viewpoint().kind();
        if (across.isPresent() && (place == Viewpoint.Kind.OWN || place == Viewpoint.Kind.NEIGHBOUR)) {
            place = (place == Viewpoint.Kind.OWN) == across.get().backward()
                    ? Viewpoint.Kind.TARGET
                    : Viewpoint.Kind.SOURCE;
        }
        if (place == Viewpoint.Kind.TARGET && across.orElseThrow().returned() > 0.9) {
            place = Viewpoint.Kind.SOURCE;
        }
        boolean ofEdges = feature.trait().countedLink().isPresent();
        return new Role(
                across.map(Link::predicate).orElse(Node.ANY),
                place,
                feature.trait().predicate(),
                ofEdges);
    }
}
