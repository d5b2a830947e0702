package org.furql.internal.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.riot.system.PrefixMap;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.propertygraph.EdgeDegrees;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.write.Tally;

/** After a load has read everything: did the degree options find what they name, and was a weight passed over? */
record DegreeReview(DegreeOptions options, NamedDegrees rdf, EdgeDegrees edges, Tally tally, PrefixMap prefixes) {
    private static final Pattern WEIGHT = Pattern.compile(
            "(?i).*(weight|score|rating|confidence|strength|degree|probab|trust|truth|certainty|similarity|value).*");

    /**
     * The warnings.
     *
     * @throws DataError if a property that was named holds no degree anywhere
     */
    List<String> warnings() {
        options.properties().values().forEach(this::requireFound);
        List<String> warnings = new ArrayList<>();
        for (String label : options.labels()) {
            if (!rdf.sawLabel(label) && edges.labels().stream().noneMatch(label::equalsIgnoreCase)) {
                warnings.add("the degree options for '" + label + "' were not used: no edge has that label");
            }
        }
        boolean crisp = tally.fuzzyTriples() + tally.strayDegrees() == 0;
        if (crisp && !options.ranges().isEmpty()) {
            warnings.add("--degree-range found no degrees to map; name their property with --degree-property");
        }
        if (options.properties().isEmpty()) {
            candidates().stream()
                    .filter(WEIGHT.asMatchPredicate())
                    .findFirst()
                    .ifPresent(name -> warnings.add(
                            name + " looks like a weight; to use it as the degree, add --degree-property " + name));
        }
        if (tally.strayDegrees() > 0) {
            warnings.add("degrees on nodes that reify no triple: " + tally.strayDegrees()
                    + "; each counts once its statement is loaded");
        }
        return warnings;
    }

    private void requireFound(String name) {
        if (edges.namesFound().contains(name)
                || rdf.readings(name).stream().anyMatch(tally.propertiesRead()::contains)) {
            return;
        }
        List<String> candidates = candidates();
        throw new DataError("--degree-property " + name + ": no edge or reifier has this property\n"
                + (candidates.isEmpty()
                        ? "Nor does another property of one hold numbers."
                        : Spelling.didYouMean(name, candidates) + "These hold numbers: "
                                + String.join(", ", candidates)));
    }

    private List<String> candidates() {
        Stream<String> onReifiers = tally.numericProperties().stream()
                .map(Node::getURI)
                .map(iri -> Objects.requireNonNullElse(prefixes.abbreviate(iri), iri));
        return Stream.concat(edges.numericKeys().stream(), onReifiers).toList();
    }
}
