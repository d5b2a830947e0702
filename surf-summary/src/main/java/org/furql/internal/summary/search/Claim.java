package org.furql.internal.summary.search;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.furql.internal.summary.feature.Feature;
import org.furql.internal.summary.feature.Population;

/**
 * "Of the X that are B, this share are A".
 *
 * @param given the one or two features of B
 * @param base the share of A among all X
 * @param support Σ μB
 */
public record Claim(
        Population population, List<Feature> given, Feature found, double share, double base, double support) {
    /** What a reader learns from it. */
    public double interest() {
        return Math.abs(share - base) * Math.sqrt(support);
    }

    public boolean mentions(Node predicate) {
        return Stream.concat(given.stream(), Stream.of(found)).anyMatch(feature -> feature.mentions(predicate))
                || (population instanceof Population.Edges edges
                        && edges.link().predicate().equals(predicate))
                || (population instanceof Population.Ends ends
                        && ends.predicate().equals(predicate));
    }

    /** The same, measured on every member where it was estimated from a sample. */
    public Claim exact(Runnable checkCancelled) {
        double all = 0;
        double allFound = 0;
        double members = 0;
        double membersFound = 0;
        for (int member = 0; member < population.size(); member++) {
            if (member % 4096 == 0) {
                checkCancelled.run();
            }
            int node = population.node(member);
            double weight = population.degree(member);
            double a = found.degree(member, node);
            double b = weight;
            for (int at = 0; at < given.size() && b > 0; at++) {
                b = Math.min(b, given.get(at).degree(member, node));
            }
            all += weight;
            allFound += Math.min(weight, a);
            members += b;
            membersFound += Math.min(b, a);
        }
        return new Claim(population, given, found, membersFound / members, allFound / all, members);
    }
}
