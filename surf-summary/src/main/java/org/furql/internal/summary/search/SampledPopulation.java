package org.furql.internal.summary.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furql.internal.store.Fz;
import org.furql.internal.summary.feature.Attribute;
import org.furql.internal.summary.feature.Attributes;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.IndexedGraph;
import org.furql.internal.summary.feature.Link;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;

/** Some members of a population, with a column for each feature that is worth a statement. */
final class SampledPopulation {
    /** Chance moves a share among so many members by about a hundredth. */
    private static final int MEMBERS = 20_000;

    private static final int HOLDERS = 2000;
    private static final int MOST_COLUMNS = 400;

    /** Two features that are more alike than this restate each other. */
    private static final double SAME = 0.97;

    final Population population;

    /** Each member's degree in the population. */
    final float[] weights;

    final List<FeatureColumn> columns = new ArrayList<>();

    /** The features of the members themselves come first, and those of neighbours as long as there is room. */
    SampledPopulation(Population population, GraphSchema schema, Attributes attributes, Runnable checkCancelled) {
        this.population = population;
        int[] members = IndexedGraph.sample(population.size(), MEMBERS);
        weights = new float[members.length];
        IntStream.range(0, members.length).forEach(x -> weights[x] = (float) population.degree(members[x]));
        for (Viewpoint viewpoint : Viewpoint.of(population, schema)) {
            Holders holders = new Holders(viewpoint, population, members);
            List<Facet> facets = new ArrayList<>();
            for (Attribute attribute : attributes.of(population, viewpoint, holders.some(HOLDERS))) {
                checkCancelled.run();
                if (columns.size() + sizeOf(facets) < MOST_COLUMNS && suits(attribute, viewpoint)) {
                    addUnlessRestated(new Facet(holders, attribute, weights), facets);
                }
            }
            facets.forEach(facet ->
                    facet.columns.stream().filter(this::tellsMembersApart).forEach(columns::add));
        }
    }

    /** That an edge's end has such an edge, or a strong one, follows from the edge itself. */
    private boolean tellsMembersApart(FeatureColumn column) {
        boolean ofItself = population instanceof Population.Edges edges
                && column.feature.trait() instanceof Trait.Linked any
                && any.predicate().equals(edges.link().predicate());
        return column.base > 0 && column.base < SAME && !ofItself;
    }

    private static int sizeOf(List<Facet> facets) {
        return facets.stream().mapToInt(facet -> facet.columns.size()).sum();
    }

    /** A neighbour's edges of the kind that led to it say more of the member than of the neighbour. */
    private boolean suits(Attribute attribute, Viewpoint viewpoint) {
        if (viewpoint.kind() == Viewpoint.Kind.NEIGHBOUR) {
            return !attribute.predicate().equals(viewpoint.link().orElseThrow().predicate())
                    && (attribute.assigned() || attribute.values().isEmpty());
        }
        return !(viewpoint.isEnd()
                && attribute.values().isPresent()
                && (!attribute.assigned()
                        || attribute
                                .predicate()
                                .equals(((Population.Edges) population).link().predicate())));
    }

    /** Of a code and its label the longer text stays, and of a rating and its degree the rating. */
    private static void addUnlessRestated(Facet facet, List<Facet> facets) {
        for (int at = 0; at < facets.size(); at++) {
            Facet earlier = facets.get(at);
            if ((facet.givesDegrees && earlier.givesDegrees) || restates(facet, earlier)) {
                if (earlier.attribute.predicate().equals(Fz.DEGREE)
                        || (!facet.attribute.predicate().equals(Fz.DEGREE)
                                && textLength(facet) > textLength(earlier))) {
                    facets.set(at, facet);
                }
                return;
            }
        }
        facets.add(facet);
    }

    private static boolean restates(Facet one, Facet other) {
        return one.attribute.values().isPresent()
                && other.attribute.values().isPresent()
                && one.columns.size() == other.columns.size()
                && one.columns.stream()
                        .allMatch(column -> other.columns.stream()
                                .anyMatch(twin ->
                                        Math.abs(column.base - twin.base) < 1 - SAME && column.likeness(twin) > SAME));
    }

    private static int textLength(Facet facet) {
        return facet.attribute.traits().stream()
                .mapToInt(
                        trait -> trait instanceof Trait.Value own && own.value().isLiteral()
                                ? own.value().getLiteralLexicalForm().length()
                                : 0)
                .sum();
    }

    /** The column that has the same trait from another viewpoint, if there is one. */
    Optional<FeatureColumn> twin(FeatureColumn column, Viewpoint viewpoint) {
        return columns.stream()
                .filter(other -> other.feature.viewpoint().equals(viewpoint)
                        && other.feature.trait().equals(column.feature.trait()))
                .findFirst();
    }

    /** For a feature that needs an edge of the member's own, the column of having any such edge. */
    Optional<FeatureColumn> anyEdgeFor(Feature feature) {
        boolean backward = feature.viewpoint()
                .link()
                .or(feature.trait()::countedLink)
                .map(Link::backward)
                .orElse(false);
        return columns.stream()
                .filter(column -> column.facet.kind() == Viewpoint.Kind.OWN
                        && !column.feature.equals(feature)
                        && column.feature.trait() instanceof Trait.Linked any
                        && any.predicate().equals(feature.firstPredicate())
                        && any.link().backward() == backward)
                .findFirst();
    }

    /** How many members of the population one of the sample stands for. */
    double scale() {
        return (double) population.size() / weights.length;
    }
}
