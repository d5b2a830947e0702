package org.furql.internal.spark.path;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.jena.graph.Triple;
import org.furql.internal.plan.PathForm;
import org.furql.internal.spark.term.TermText;

/**
 * An edge as a search follows it. Terms are {@link TermText}.
 *
 * @param target a {@linkplain #term place}
 * @param notes its quantities for a cheapest path, and its relationships' degrees for a trail
 */
record SearchEdge(String predicate, boolean backward, String target, double degree, List<String> notes) {
    /** What follows the graph's name in a place. */
    static final String IN_GRAPH = "\u0001";

    /** A search that runs in each of several graphs goes from place to place: a node after its graph's name. */
    static String term(String place) {
        return place.substring(place.indexOf(IN_GRAPH) + 1);
    }

    /** Tells the arrows that a hop takes. */
    static Predicate<SearchEdge> takenBy(PathForm.Hop hop) {
        Optional<String> wanted = hop.predicate().map(TermText::of);
        List<String> excluded = hop.excluded().stream().map(TermText::of).toList();
        return arrow -> arrow.backward == hop.backward()
                && wanted.map(arrow.predicate::equals).orElse(true)
                && !excluded.contains(arrow.predicate);
    }

    /** As a part of a label's walk. */
    String leg() {
        return predicate + "\t" + backward + "\t" + degree + "\t" + term(target) + "\n";
    }

    Triple triple(String from) {
        return Triple.create(
                TermText.read(term(backward ? target : from)),
                TermText.read(predicate),
                TermText.read(term(backward ? from : target)));
    }

    /** The edges of a label's walk. Their targets are terms. */
    static List<SearchEdge> legs(String walk) {
        return walk.lines()
                .map(leg -> leg.split("\t", -1))
                .map(leg -> new SearchEdge(
                        leg[0], Boolean.parseBoolean(leg[1]), leg[3], Double.parseDouble(leg[2]), List.of()))
                .toList();
    }
}
