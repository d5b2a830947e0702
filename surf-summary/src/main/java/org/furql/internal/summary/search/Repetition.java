package org.furql.internal.summary.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.GraphSchema;
import org.furql.internal.summary.feature.Population;
import org.furql.internal.summary.feature.Trait;

/** Tells whether a claim repeats those that are listed. Claims come in the order of {@link #ORDER}. */
public final class Repetition {
    /**
     * "Few" comes last, since it often mirrors a "most". So does a B of two features, which must add to the simpler
     * claims.
     */
    public static final Comparator<Claim> ORDER = Comparator.<Claim>comparingInt(
                    claim -> claim.given().size())
            .thenComparing(claim -> claim.share() < claim.base())
            .thenComparing(Comparator.comparingDouble(Claim::interest).reversed());

    /** So many values of one attribute may each have a claim on one topic. */
    private static final int MOST_VALUES = 3;

    /** Two sets of nodes that share this much of the smaller are one subject. */
    private static final double OVERLAP = 0.5;

    private final Map<Topic, List<Claim>> listed = new HashMap<>();

    public boolean repeats(Claim claim) {
        List<Claim> earlier = listed.getOrDefault(Topic.of(claim), List.of()).stream()
                .filter(other -> haveOneSubject(claim, other))
                .toList();
        return earlier.size() >= MOST_VALUES || !earlier.stream().allMatch(other -> isForAnotherValue(claim, other));
    }

    public void add(Claim claim) {
        listed.computeIfAbsent(Topic.of(claim), absent -> new ArrayList<>()).add(claim);
    }

    private static boolean haveOneSubject(Claim one, Claim other) {
        Population smaller =
                one.population().size() < other.population().size() ? one.population() : other.population();
        Population larger = smaller.equals(one.population()) ? other.population() : one.population();
        return Topic.of(one).roles().stream().anyMatch(role -> role.link().isURI())
                || smaller.equals(larger)
                || GraphSchema.shareOf(smaller, larger::contains) > OVERLAP;
    }

    /** As "in France … speak French" is beside "in Spain … speak Spanish". Low with low only mirrors high with high. */
    private static boolean isForAnotherValue(Claim claim, Claim other) {
        Feature own = claim.given().get(0);
        Feature others = other.given().get(0);
        return claim.given().size() == 1
                && claim.share() > claim.base()
                && claim.population().equals(other.population())
                && own.viewpoint().equals(others.viewpoint())
                && own.trait() instanceof Trait.Value value
                && others.trait() instanceof Trait.Value otherValue
                && value.predicate().equals(otherValue.predicate())
                && value.id() != otherValue.id();
    }
}
