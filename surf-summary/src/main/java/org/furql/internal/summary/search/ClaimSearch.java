package org.furql.internal.summary.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furql.internal.summary.feature.Attributes;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;
import org.furql.internal.summary.feature.Viewpoint;

/** Finds the claims about one population that are news. */
public final class ClaimSearch {
    /** A share must differ by this much from the base, and from that of each simpler claim. */
    private static final double LEAST_DIFFERENCE = 0.1;

    /** And by this much from what chance would make it. */
    private static final double LEAST_EXCESS = 0.07;

    /** A second feature makes a claim harder to read, and must raise its share by this much. */
    private static final double LEAST_GAIN = 0.2;

    /** For each A, the features that are tried in twos. */
    private static final int BEAM = 5;

    private static final double ALIKE = 0.8;
    private static final int MOST_TESTS = 1500;

    /** A support below this in the sample can pass no test. */
    private static final double LEAST_SAMPLED = 4;

    private final SampledPopulation sample;
    private final Goal goal;
    private final Pairings pairings;
    private final Map<FeatureColumn, double[]> shares = new HashMap<>();

    /**
     * What is wanted of a search.
     *
     * @param error the greatest probability that chance alone gives any claim
     * @param most how many claims are enough
     */
    public record Goal(
            Quantifiers quantifiers,
            double minSupport,
            Predicate<Claim> wanted,
            double error,
            int most,
            Runnable checkCancelled) {}

    public ClaimSearch(Population population, GraphSchema schema, Attributes attributes, Goal goal) {
        this.sample = new SampledPopulation(population, schema, attributes, goal.checkCancelled());
        this.goal = goal;
        this.pairings = new Pairings(population, schema);
    }

    /** Their figures are estimates from the sample. */
    public List<Claim> claims() {
        List<Candidate> candidates = new ArrayList<>();
        sample.columns.forEach(column -> candidates.addAll(withOneFeature(column)));
        sample.columns.forEach(column -> candidates.addAll(withTwoFeatures(column)));
        candidates.sort(Comparator.comparing(Candidate::claim, Repetition.ORDER));
        Repetition repetition = new Repetition();
        List<Candidate> kept = new ArrayList<>();
        // The kinds of claim, by their size and direction, come one after the other, and each has its own allowance.
        Map<List<Object>, List<Candidate>> byKind = candidates.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.given().size(), each.isPositive()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Candidate> kind : byKind.values()) {
            kind.stream()
                    .filter(each -> !repetition.repeats(each.claim()))
                    .filter(this::addsToSimplerClaims)
                    .limit(MOST_TESTS)
                    .filter(this::isBeyondChance)
                    .filter(each -> kept.stream().noneMatch(other -> each.resembles(other, sample.weights, ALIKE)))
                    .limit(goal.most())
                    .forEachOrdered(each -> {
                        repetition.add(each.claim());
                        kept.add(each);
                    });
        }
        return kept.stream().map(Candidate::claim).toList();
    }

    /** Those that have this B. It notes the share of each A there, or NaN where the two cannot go together. */
    private List<Candidate> withOneFeature(FeatureColumn given) {
        goal.checkCancelled().run();
        float[] all = Sums.least(sample.weights, given.degrees);
        int[] members = IntStream.range(0, all.length).filter(x -> all[x] > 0).toArray();
        double support = Sums.of(all);
        double[] found = new double[sample.columns.size()];
        List<Candidate> candidates = new ArrayList<>();
        for (int at = 0; at < found.length; at++) {
            FeatureColumn a = sample.columns.get(at);
            found[at] = isEnough(support) && pairings.mayExplain(given, a)
                    ? sumOfLeast(all, a.degrees, members) / support
                    : Double.NaN;
            candidate(List.of(given), a, found[at], support)
                    .filter(each -> !(each.isPositive() && Pairings.areRoles(given, a)))
                    .ifPresent(candidates::add);
        }
        shares.put(given, found);
        return candidates;
    }

    private static double sumOfLeast(float[] first, float[] second, int[] members) {
        double sum = 0;
        for (int x : members) {
            sum += first[x] < second[x] ? first[x] : second[x];
        }
        return sum;
    }

    /** Those that have this A, and whose B is two of the features that each raise its share the most. */
    private List<Candidate> withTwoFeatures(FeatureColumn found) {
        goal.checkCancelled().run();
        int at = sample.columns.indexOf(found);
        ToDoubleFunction<FeatureColumn> share = given -> requireNonNull(shares.get(given))[at];
        List<FeatureColumn> beam = sample.columns.stream()
                .filter(given -> share.applyAsDouble(given) > found.base && !Pairings.areRoles(given, found))
                .sorted(Comparator.comparingDouble(
                        given -> (found.base - share.applyAsDouble(given)) * Math.sqrt(given.base)))
                .limit(BEAM)
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int second = 1; second < beam.size(); second++) {
            for (FeatureColumn first : beam.subList(0, second)) {
                List<FeatureColumn> given = List.of(first, beam.get(second));
                float[] members = given.stream().map(column -> column.degrees).reduce(sample.weights, Sums::least);
                double support = Sums.of(members);
                double both = Sums.ofLeast(members, found.degrees) / support;
                if (isEnough(support)
                        && pairings.areDistinct(first, beam.get(second))
                        && given.stream().allMatch(one -> both >= share.applyAsDouble(one) + LEAST_GAIN)) {
                    candidate(given, found, both, support).ifPresent(candidates::add);
                }
            }
        }
        return candidates;
    }

    private boolean isEnough(double sampledSupport) {
        return sampledSupport >= LEAST_SAMPLED && sampledSupport * sample.scale() >= goal.minSupport();
    }

    private Optional<Candidate> candidate(
            List<FeatureColumn> given, FeatureColumn found, double share, double support) {
        if (!(Math.abs(share - found.base) >= LEAST_DIFFERENCE)
                || goal.quantifiers().describing(share, found.base).isEmpty()) {
            return Optional.empty();
        }
        Claim claim = new Claim(
                sample.population,
                given.stream().map(column -> column.feature).toList(),
                found.feature,
                share,
                found.base,
                support * sample.scale());
        return Optional.of(new Candidate(claim, given, found))
                .filter(any -> goal.wanted().test(claim));
    }

    private boolean addsToSimplerClaims(Candidate candidate) {
        FeatureColumn found = candidate.found();
        double sign = candidate.isPositive() ? 1 : -1;
        double effect = sign * (candidate.claim().share() - found.base);
        for (FeatureColumn given : candidate.given()) {
            // "Those who produced a late album are producers" holds of any album.
            Optional<Double> withAnyEdge = sample.anyEdgeFor(given.feature)
                    .map(any -> shareOf(found, Sums.least(sample.weights, any.degrees)));
            // "Routes from Texas lead to the west" since Texas is in the west, and routes stay in their region.
            Optional<Double> atHome = sample.twin(found, given.feature.viewpoint())
                    .filter(twin -> !twin.facet.equals(given.facet) && !twin.equals(found))
                    .map(twin -> sign * (shareOf(twin, candidate.members(sample.weights)) - twin.base));
            if (withAnyEdge
                            .filter(share -> sign * (candidate.claim().share() - share) < LEAST_DIFFERENCE)
                            .isPresent()
                    || atHome.filter(own -> own > effect / 2).isPresent()) {
                return false;
            }
        }
        // Nor is it news that producers have produced a late album, if it is only that the others have produced none.
        return sample.anyEdgeFor(found.feature)
                .map(any -> {
                    float[] linked = Sums.support(any.degrees);
                    return sign
                                    * (shareOf(found, Sums.least(candidate.members(sample.weights), linked))
                                            - shareOf(found, Sums.least(sample.weights, linked)))
                            >= LEAST_DIFFERENCE;
                })
                .orElse(true);
    }

    private static double shareOf(FeatureColumn feature, float[] members) {
        return Sums.ofLeast(members, feature.degrees) / Sums.of(members);
    }

    /**
     * Each feature of B must go with A, given the other. By Bonferroni's rule the error is shared among all claims that
     * could have been tried: half among those with one feature and half among the others, each in two directions and by
     * two tests.
     */
    private boolean isBeyondChance(Candidate candidate) {
        goal.checkCancelled().run();
        List<FeatureColumn> given = candidate.given();
        double claims = Math.pow(sample.columns.size(), given.size() + 1) / given.size();
        double exponent = Math.log(8 * claims / goal.error());
        return given.stream()
                .allMatch(feature -> dependsOn(
                        candidate,
                        feature,
                        given.stream().filter(other -> !other.equals(feature)).findFirst(),
                        exponent));
    }

    /** Either side's values may be dealt anew. Neither model may come near the share, and one must be refuted. */
    private boolean dependsOn(
            Candidate candidate, FeatureColumn feature, Optional<FeatureColumn> rest, double exponent) {
        FeatureColumn found = candidate.found();
        double least = LEAST_EXCESS * candidate.claim().support() / sample.scale();
        boolean refuted = false;
        for (FeatureColumn dealt : List.of(found, feature)) {
            // A feature that gives the members their degrees cannot be dealt apart from those, so they are left out.
            float[] weights =
                    dealt.facet.givesDegrees && dealt.facet.kind() == Viewpoint.Kind.REIFIER ? ones() : sample.weights;
            Optional<float[]> within = rest.map(other -> Sums.least(weights, other.degrees));
            Chance chance = new Chance(
                    dealt, Sums.least(within.orElse(weights), (dealt.equals(found) ? feature : found).degrees), within);
            if ((candidate.isPositive() ? chance.excess() : -chance.excess()) < least) {
                return false;
            }
            boolean sound = dealt.facet.attribute.assigned() || Pairings.areRoles(feature, found);
            refuted = refuted || (sound && chance.isRarerThan(exponent * (countsTwice(feature, found) ? 2 : 1)));
        }
        return refuted;
    }

    private float[] ones() {
        float[] ones = new float[sample.weights.length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** An edge and its reverse may be one fact, and so may one attribute at both ends of an edge. */
    private boolean countsTwice(FeatureColumn one, FeatureColumn other) {
        return one.facet.attribute.predicate().equals(other.facet.attribute.predicate())
                || one.feature.trait() instanceof Trait.Returned
                || other.feature.trait() instanceof Trait.Returned
                || (sample.population instanceof Population.Edges edges
                        && edges.link().returned() > 0.5);
    }
}
