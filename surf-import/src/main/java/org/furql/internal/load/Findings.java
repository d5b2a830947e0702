package org.furql.internal.load;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furql.internal.store.ValueExtent;
import org.furql.internal.store.write.TinyDegrees;

/**
 * What a load, or a part of one, has met.
 *
 * @param properties those of the named degree properties that held a degree
 * @param labels those of the labels in the degree options that an edge had
 * @param numericKeys the keys that hold numbers on edges without a degree
 * @param numericProperties the same for reifiers
 * @param quantities whether the named quantity property was found
 * @param strays the nodes that have a degree and reify no triple
 * @param flaws the first of the flaws, of which there were {@code flawCount}
 */
public record Findings(
        List<String> properties,
        List<String> labels,
        Map<String, ValueExtent> numericKeys,
        Map<String, ValueExtent> numericProperties,
        boolean quantities,
        long strays,
        long clamped,
        TinyDegrees tiny,
        List<String> warnings,
        List<String> flaws,
        long flawCount)
        implements Serializable {
    static final int FLAWS_SHOWN = 5;

    public Findings plus(Findings later) {
        List<String> allFlaws = both(flaws, later.flaws);
        long repeated = flaws.size() + (long) later.flaws.size() - allFlaws.size();
        return new Findings(
                both(properties, later.properties),
                both(labels, later.labels),
                both(numericKeys, later.numericKeys),
                both(numericProperties, later.numericProperties),
                quantities || later.quantities,
                strays + later.strays,
                clamped + later.clamped,
                tiny.plus(later.tiny),
                both(warnings, later.warnings),
                allFlaws.stream().limit(FLAWS_SHOWN).toList(),
                flawCount + later.flawCount - repeated);
    }

    /** The properties that hold numbers, on edges and on reifiers. */
    Map<String, ValueExtent> numbers() {
        return both(numericKeys, numericProperties);
    }

    private static Map<String, ValueExtent> both(Map<String, ValueExtent> first, Map<String, ValueExtent> second) {
        Map<String, ValueExtent> both = new LinkedHashMap<>(first);
        second.forEach((name, numbers) -> both.merge(name, numbers, ValueExtent::plus));
        return both;
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
