package org.furql.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.furql.internal.input.Advice;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.statement.Confidences;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.ValueExtent;

/** After a load has read everything: did its options find what they name, and was a weight passed over? */
public record LoadReview(LoadSettings settings, Findings found) {

    /**
     * The warnings, for a load that may have had no triple, and may have had degrees.
     *
     * @throws DataError if a property that was named holds no degree or no quantity anywhere
     */
    public List<String> warnings(boolean empty, boolean graded) {
        DegreeOptions options = settings.degrees();
        settings.quantityProperty().ifPresent(this::requireQuantities);
        options.properties().values().forEach(this::requireFound);
        List<String> warnings = new ArrayList<>();
        Optional<String> weight = weightAdvice();
        weight.ifPresent(warnings::add);
        warnings.addAll(found.warnings());
        warnings.addAll(found.flaws());
        if (empty) {
            warnings.add("the files hold no triples");
        }
        if (found.flawCount() > found.flaws().size()) {
            warnings.add("more flaws like these: "
                    + (found.flawCount() - found.flaws().size()));
        }
        for (String label : options.labels()) {
            if (!found.labels().contains(label)) {
                warnings.add("the degree options for '" + label + "' were not used: no edge has that label");
            }
        }
        if (!graded && !options.ranges().isEmpty() && weight.isEmpty()) {
            warnings.add("--degree-range found no degrees to map; name their property with --degree-property");
        }

        if (found.strays() > 0) {
            warnings.add("degrees on nodes that reify no triple: " + found.strays()
                    + "; each counts once its statement is loaded");
        }
        if (found.tiny().count() > 0) {
            DegreeRange range = found.tiny().keepingRange();
            warnings.add("degrees below 1e-9, which count as 0, so that their edges match nothing: "
                    + found.tiny().count() + "; to keep them, add --degree-range "
                    + Advice.range(range.low(), range.high()));
        }
        return warnings;
    }

    /** For the likeliest of the properties that look like weights, on edges and reifiers that got no degree. */
    private Optional<String> weightAdvice() {
        Map<String, ValueExtent> numbers = found.numbers();
        List<String> weights = numbers.entrySet().stream()
                .filter(entry -> Confidences.isLikely(entry.getKey())
                        && !entry.getValue().equals(new ValueExtent(1, 1)))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(Confidences::rank))
                .toList();
        if (weights.isEmpty()) {
            return Optional.empty();
        }
        String name = weights.get(0);
        String others = weights.size() > 1
                ? " (as do " + String.join(", ", weights.subList(1, Math.min(6, weights.size()))) + ")"
                : "";
        if (!settings.degrees().properties().isEmpty()) {
            return Optional.of(
                    name + " looks like a weight" + others + ", on edges that have no other degree and so count as 1");
        }
        boolean scaled = settings.degrees().ranges().containsKey(DegreeOptions.ALL);
        return Optional.of(name + " looks like a weight" + others + "; to use it as the degree, add "
                + Advice.option("--degree-property", name) + (scaled ? "" : range(requireNonNull(numbers.get(name)))));
    }

    /** From 0 where it can, so that the weakest edge still counts. */
    private static String range(ValueExtent numbers) {
        if (numbers.min() >= 0 && numbers.max() <= 1) {
            return "";
        }
        double high = numbers.min() == numbers.max() ? Math.max(0, numbers.max()) : numbers.max();
        return " --degree-range " + Advice.range(Math.min(0, numbers.min()), high);
    }

    private void requireQuantities(String name) {
        if (!found.quantities()) {
            throw new DataError("the quantity property '" + name + "' is found nowhere in the data"
                    + (found.numericKeys().isEmpty()
                            ? ""
                            : "\nEdges hold numbers in: "
                                    + String.join(", ", found.numericKeys().keySet())));
        }
    }

    private void requireFound(String name) {
        if (found.properties().contains(name)) {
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
        return Stream.concat(found.numericKeys().keySet().stream(), found.numericProperties().keySet().stream())
                .toList();
    }
}
