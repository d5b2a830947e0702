package org.furql.internal.order;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Triple;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Variables;

/**
 * Finds the key by whose values a grouping can run. Groups are then complete one after another, so that few are held at
 * a time, a LIMIT can end the work, and several cores can share it.
 *
 * <pre>group by ?a (?b :date ?d . ?a :likes ?b)  →  for each ?a: group (?a :likes ?b . ?b :date ?d)</pre>
 */
final class Leads {
    private Leads() {}

    /** The one whose key has the fewest values to try. */
    static Optional<Plan.Lead> best(Plan.Grouping grouping, Statistics statistics) {
        return edgesOfEveryRow(grouping.input())
                .filter(edge -> !edge.triple().getPredicate().isVariable())
                .flatMap(edge -> grouping.keys().stream()
                        .filter(Variables.among(
                                edge.triple().getSubject(), edge.triple().getObject())::contains)
                        .map(key -> new Plan.Lead(key, edge)))
                .min(Comparator.comparingDouble(lead -> values(lead, statistics)));
    }

    static double values(Plan.Lead lead, Statistics statistics) {
        Triple triple = lead.edge().triple();
        if (!triple.getSubject().isVariable() || !triple.getObject().isVariable()) {
            return statistics.count(triple);
        }
        Statistics.Profile profile = statistics.profile(triple.getPredicate());
        return profile.triples()
                / Math.max(1, lead.key().equals(triple.getSubject()) ? profile.perSubject() : profile.perObject());
    }

    /** The second of a sequence is left out, since the order of the first one's rows shows. */
    private static Stream<Edge> edgesOfEveryRow(Plan plan) {
        if (plan instanceof Plan.Match match) {
            return match.edges().stream();
        } else if (plan instanceof Plan.Join join) {
            return join.parts().stream().flatMap(Leads::edgesOfEveryRow);
        }
        return plan instanceof Plan.Union
                        || plan instanceof Plan.Select
                        || plan instanceof Plan.InGraph
                        || plan instanceof Plan.Grouping
                ? Stream.empty()
                : plan.children().stream().limit(1).flatMap(Leads::edgesOfEveryRow);
    }
}
