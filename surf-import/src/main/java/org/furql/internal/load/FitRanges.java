package org.furql.internal.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.input.Advice;
import org.furql.internal.propertygraph.EdgeWeights;
import org.furql.internal.propertygraph.ElementTerms;
import org.furql.internal.propertygraph.PropertyGraphReader;
import org.furql.internal.score.Percentiles;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Reifier;

/**
 * Works out the ends of degree ranges that are left to the data, once a load has read its files and before it maps a
 * value.
 */
final class FitRanges {
    private final LoadSettings settings;

    /** By the label that a range is for. */
    private final Map<String, Percentiles> values = new TreeMap<>();

    FitRanges(LoadSettings settings) {
        this.settings = settings;
        settings.openRanges().keySet().forEach(label -> values.put(label, new Percentiles()));
    }

    void countEdges(PropertyGraphReader file, ElementTerms elements) throws IOException {
        Map<String, Optional<Percentiles>> byLabel = new HashMap<>();
        file.countWeights(new EdgeWeights(
                elements.of(file), label -> byLabel.computeIfAbsent(label, absent -> of(label::equalsIgnoreCase))));
    }

    void countReifier(Reifier reifier, NamedDegrees degrees) {
        List<Triple> triples = reifier.triples();
        if (triples.isEmpty()
                && !reifier.annotations()
                        .allMatch(property -> property.equals(Fz.DEGREE) || degrees.holdsDegrees(property))) {
            return;
        }
        Node predicate = triples.isEmpty() ? Node.ANY : triples.get(0).getPredicate();
        of(label -> degrees.readings(label).contains(predicate))
                .ifPresent(counted -> degrees.rulesFor(predicate)
                        .forEach(rule -> reifier.values(rule.property())
                                .forEach(value -> counted.add(DegreeRule.number(value), 1))));
    }

    private Optional<Percentiles> of(Predicate<String> isLabel) {
        return Optional.ofNullable(values.get(settings.degrees().rangeKey(isLabel)));
    }

    /** The options with their ranges fitted. Each range that has values is told with its numbers. */
    DegreeOptions options(Consumer<String> remarks) {
        Map<String, DegreeRange> ranges = new HashMap<>(settings.degrees().ranges());
        values.forEach((label, counted) -> {
            if (counted.size() > 0) {
                RangeEnds ends = requireNonNull(settings.openRanges().get(label));
                String option = "--degree-range " + (label.isEmpty() ? "" : label + "=") + ends;
                DegreeRange range = ends.fittedTo(counted, option);
                ranges.put(label, range);
                remarks.accept("the range " + (label.isEmpty() ? "" : label + "=") + ends + " is "
                        + Advice.range(range.low(), range.high()) + " here");
            }
        });
        return new DegreeOptions(settings.degrees().properties(), ranges);
    }
}
