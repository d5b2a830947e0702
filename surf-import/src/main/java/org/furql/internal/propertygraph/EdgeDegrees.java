package org.furql.internal.propertygraph;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeOptions;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.furql.internal.store.ValueExtent;
import org.furql.internal.store.write.DegreeCounts;

/** Finds each edge's degree among its properties, and remembers what it saw, for the load's closing checks. */
public final class EdgeDegrees {
    /** The property that holds degrees where the user names none. */
    public static final String DEFAULT_KEY = "fdegree";

    private DegreeOptions options;
    private final Naming naming;
    private final DegreeCounts degreeCounts;
    private final Set<String> namesFound = new HashSet<>();
    private final Set<String> labels = new TreeSet<>();
    private final Map<String, ValueExtent> numericKeys = new LinkedHashMap<>();

    public EdgeDegrees(DegreeOptions options, Naming naming, DegreeCounts degreeCounts) {
        this.options = options;
        this.naming = naming;
        this.degreeCounts = degreeCounts;
    }

    /** Takes the same options again, with the ranges that had to be fitted to the data. */
    public void use(DegreeOptions fitted) {
        options = fitted;
    }

    /** The option values that named a property of some edge. */
    public Set<String> namesFound() {
        return namesFound;
    }

    public Set<String> labels() {
        return labels;
    }

    /** The keys that hold numbers on edges which got no degree. */
    public Map<String, ValueExtent> numericKeys() {
        return numericKeys;
    }

    public void noteNumbers(String key, ValueExtent numbers) {
        numericKeys.merge(key, numbers, ValueExtent::plus);
    }

    /** Whether an option names the key, for some label. */
    boolean isNamed(String key) {
        return options.properties().values().stream().anyMatch(name -> naming.isNamed(key, name));
    }

    /** Whether edges of different labels may have their degrees read in different ways. */
    public boolean dependOnLabels() {
        return !options.labels().isEmpty();
    }

    /** See {@link DegreeCounts#remarks}. */
    public long remarks() {
        return degreeCounts.remarks();
    }

    /** The number that a degree would be mapped from, or NaN. */
    public static double numberIn(Value value) {
        return DegreeRule.number(number(value));
    }

    /** The number that the label's range would map, or NaN if the edge has none. */
    double weight(Map<String, Value> properties, String label, Conventions conventions) {
        return (options.property(label::equalsIgnoreCase).isPresent()
                        ? named(properties, label)
                        : standard(properties, conventions))
                .map(EdgeDegrees::numberIn)
                .orElse(Double.NaN);
    }

    /** The degree, or none for a crisp edge. An error is made from the value's text and the problem. */
    OptionalDouble degree(
            Map<String, Value> properties,
            String label,
            Triple triple,
            Conventions conventions,
            BiFunction<String, String, DataError> error) {
        labels.add(label);
        Value value = named(properties, label).orElse(null);
        Optional<DegreeRange> range = options.range(label::equalsIgnoreCase);
        if (value == null) {
            value = standard(properties, conventions).orElse(null);
            // A range is the scale of the property that it was given with.
            range = options.property(label::equalsIgnoreCase).isPresent() ? Optional.empty() : range;
        }
        if (value == null) {
            properties.forEach(
                    (key, other) -> ValueExtent.of(numberIn(other)).ifPresent(number -> noteNumbers(key, number)));
            return OptionalDouble.empty();
        }
        try {
            DegreeRule rule =
                    new DegreeRule(Fz.DEGREE, value.text().endsWith("%") ? range.map(EdgeDegrees::ofFractions) : range);
            return OptionalDouble.of(degreeCounts.read(rule, number(value), triple));
        } catch (DataError e) {
            throw error.apply(value.text(), String.valueOf(e.getMessage()));
        }
    }

    private static Node number(Value value) {
        return value instanceof Value.Single single ? single.number() : NodeFactory.createLiteralString(value.text());
    }

    /** The number of 80% is 0.8, while a user who gives the range 0,100 thinks of it as 80. */
    private static DegreeRange ofFractions(DegreeRange range) {
        double reach = Math.max(Math.abs(range.low()), Math.abs(range.high()));
        if (reach == 100) {
            return new DegreeRange(range.low() / 100, range.high() / 100);
        }
        if (reach > 1) {
            throw new DataError("this percentage may or may not be on the scale of --degree-range\n"
                    + "For percentages give the range in fractions, as in --degree-range 0.2,0.8, or give none.");
        }
        return range;
    }

    private Optional<Value> named(Map<String, Value> properties, String label) {
        Optional<String> name = options.property(label::equalsIgnoreCase);
        if (name.isEmpty()) {
            return Optional.empty();
        }
        Value value = properties.get(name.get());
        for (Map.Entry<String, Value> property : properties.entrySet()) {
            if (value == null && naming.isNamed(property.getKey(), name.get())) {
                value = property.getValue();
            }
        }
        if (value != null) {
            namesFound.add(name.get());
        }
        return Optional.ofNullable(value).filter(found -> !found.text().isBlank());
    }

    private static Optional<Value> standard(Map<String, Value> properties, Conventions conventions) {
        Value value = properties.get(conventions.degreeKey());
        for (Map.Entry<String, Value> property : properties.entrySet()) {
            if (value == null && conventions.isDegreeKey(property.getKey())) {
                value = property.getValue();
            }
        }
        return Optional.ofNullable(value).filter(found -> !found.text().isBlank());
    }

    /** Whether the key is {@link #DEFAULT_KEY}, whatever its letter case and the spaces around it. */
    public static boolean isDefaultKey(String key) {
        return Conventions.USUAL.isDegreeKey(key);
    }
}
