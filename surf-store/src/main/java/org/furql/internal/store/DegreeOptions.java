package org.furql.internal.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * {@code --degree-property} and {@code --degree-range} as the user gave them, by edge label. The label {@link #ALL}
 * stands for every label that has no entry of its own.
 */
public record DegreeOptions(Map<String, String> properties, Map<String, DegreeRange> ranges) {
    public static final String ALL = "";

    public DegreeOptions {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
        ranges = Collections.unmodifiableMap(new TreeMap<>(ranges));
    }

    /** The property for the label that passes the test. */
    public Optional<String> property(Predicate<String> isLabel) {
        return lookUp(properties, isLabel);
    }

    /** The range for the label that passes the test. */
    public Optional<DegreeRange> range(Predicate<String> isLabel) {
        return lookUp(ranges, isLabel);
    }

    /** The key in {@link #ranges} that would hold for the label that passes the test. */
    public String rangeKey(Predicate<String> isLabel) {
        return ranges.keySet().stream()
                .filter(label -> !label.equals(ALL) && isLabel.test(label))
                .findFirst()
                .orElse(ALL);
    }

    /** The labels that have options of their own. */
    public List<String> labels() {
        return Stream.concat(properties.keySet().stream(), ranges.keySet().stream())
                .filter(label -> !label.equals(ALL))
                .distinct()
                .toList();
    }

    private static <T> Optional<T> lookUp(Map<String, T> byLabel, Predicate<String> isLabel) {
        for (Map.Entry<String, T> entry : byLabel.entrySet()) {
            if (!entry.getKey().equals(ALL) && isLabel.test(entry.getKey())) {
                return Optional.of(entry.getValue());
            }
        }
        return Optional.ofNullable(byLabel.get(ALL));
    }
}
