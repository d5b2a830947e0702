package org.furql;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.score.Percentiles;
import org.furql.internal.store.census.Profile;

/**
 * The shape of a dataset, over all its graphs. Each list has the most frequent first.
 *
 * @param classes the number of nodes in each
 */
public record DatasetProfile(Map<Node, Long> classes, List<LinkInfo> links, List<PropertyInfo> properties) {
    /**
     * The triples of a predicate from the nodes of one class to those of another. A triple counts once for each pair of
     * its ends' classes, and a class is empty for the nodes that have none.
     */
    public record LinkInfo(Node predicate, Optional<Node> from, Optional<Node> to, long triples) {}

    /**
     * The values of a property.
     *
     * @param edgeLabel the predicate of the edges that have it; empty for a property of nodes
     * @param quartiles the least of its numbers, the three quartiles and the greatest; empty where it has no number
     */
    public record PropertyInfo(Node key, Optional<Node> edgeLabel, long values, List<Double> quartiles) {}

    static DatasetProfile of(Profile profile) {
        Map<Node, Long> classes = new LinkedHashMap<>();
        mostFirst(profile.classes().entrySet().stream(), Map.Entry::getValue)
                .forEach(entry -> classes.put(entry.getKey(), entry.getValue()));
        return new DatasetProfile(
                Collections.unmodifiableMap(classes),
                mostFirst(
                        profile.links().entrySet().stream()
                                .map(link -> new LinkInfo(
                                        link.getKey().predicate(),
                                        link.getKey().from(),
                                        link.getKey().to(),
                                        link.getValue())),
                        LinkInfo::triples),
                mostFirst(
                        profile.properties().entrySet().stream()
                                .map(property -> of(property.getKey(), property.getValue())),
                        PropertyInfo::values));
    }

    private static PropertyInfo of(Profile.Property property, Profile.Values values) {
        Percentiles numbers = values.numbers();
        return new PropertyInfo(
                property.key(),
                property.label(),
                values.count(),
                numbers.size() == 0
                        ? List.of()
                        : Stream.of(0, 25, 50, 75, 100).map(numbers::at).toList());
    }

    private static <T> List<T> mostFirst(Stream<T> items, ToLongFunction<T> count) {
        return items.sorted(Comparator.comparingLong(count).reversed().thenComparing(Object::toString))
                .toList();
    }
}
