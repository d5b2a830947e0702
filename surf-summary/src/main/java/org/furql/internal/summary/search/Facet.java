package org.furql.internal.summary.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furql.internal.store.Fz;
import org.furql.internal.summary.feature.Attribute;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;
import org.jspecify.annotations.Nullable;

/** One attribute as a sample's members have it from one viewpoint, with a column for each of its traits. */
final class Facet {
    /** The model of chance cuts the degrees into so many bands. */
    static final int LEVELS = 20;

    /** Above this correlation with the members' own degrees, an attribute is what those were made from. */
    private static final double SOURCE_OF_DEGREES = 0.9;

    final Holders holders;
    final Attribute attribute;
    final List<FeatureColumn> columns = new ArrayList<>();

    /** Whether it is the edges' degree, or the rating that gave it. */
    final boolean givesDegrees;

    /** For each distinct holder, its {@linkplain Attribute#draws chances} of a trait. */
    private final int[] draws;

    private byte @Nullable [] exposure;

    Facet(Holders holders, Attribute attribute, float[] weights) {
        this.holders = holders;
        this.attribute = attribute;
        draws = IntStream.of(holders.ids).map(attribute::draws).toArray();
        double allDraws = IntStream.of(draws).asDoubleStream().sum();
        for (Trait trait : attribute.traits()) {
            double[] ofHolders =
                    IntStream.of(holders.ids).mapToDouble(trait::degree).toArray();
            columns.add(new FeatureColumn(this, new Feature(holders.viewpoint, trait), ofHolders, allDraws, weights));
        }
        givesDegrees = holders.viewpoint.readsReifiers()
                && (attribute.predicate().equals(Fz.DEGREE)
                        || decides(kind() == Viewpoint.Kind.REIFIER ? weights : holders.bestSteps()));
    }

    /** Whether the members' degrees rise or fall with its values as one. */
    private boolean decides(float[] weights) {
        double[] values = new double[weights.length];
        for (int x = 0; x < weights.length; x++) {
            values[x] = holders.clusters[x] < 0
                    ? Double.NaN
                    : attribute.number().applyAsDouble(holders.ids[holders.clusters[x]]);
        }
        int[] known = IntStream.range(0, weights.length)
                .filter(x -> Double.isFinite(values[x]))
                .toArray();
        double meanValue =
                IntStream.of(known).mapToDouble(x -> values[x]).average().orElse(0);
        double meanWeight =
                IntStream.of(known).mapToDouble(x -> weights[x]).average().orElse(0);
        double covariance = IntStream.of(known)
                .mapToDouble(x -> (values[x] - meanValue) * (weights[x] - meanWeight))
                .sum();
        double spread = Math.sqrt(IntStream.of(known)
                        .mapToDouble(x -> Math.pow(values[x] - meanValue, 2))
                        .sum()
                * IntStream.of(known)
                        .mapToDouble(x -> Math.pow(weights[x] - meanWeight, 2))
                        .sum());
        return spread > 0 && Math.abs(covariance) > SOURCE_OF_DEGREES * spread;
    }

    /** For each member and band, the chances that it has through holders whose steps reach that band. */
    byte[] exposure() {
        if (exposure == null) {
            exposure = new byte[holders.clusters.length * LEVELS];
            for (int x = 0; x < holders.clusters.length; x++) {
                for (int step = holders.starts[x]; step < holders.starts[x + 1]; step++) {
                    int bands = (int) Math.max(1, Math.round(holders.degrees[step] * LEVELS));
                    for (int at = x * LEVELS; at < x * LEVELS + bands; at++) {
                        exposure[at] = (byte) Math.min(Byte.MAX_VALUE, exposure[at] + draws[holders.targets[step]]);
                    }
                }
            }
        }
        return exposure;
    }

    Viewpoint.Kind kind() {
        return holders.viewpoint.kind();
    }
}
