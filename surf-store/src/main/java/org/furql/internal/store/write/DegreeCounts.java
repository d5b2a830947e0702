package org.furql.internal.store.write;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.store.DegreeRange;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.ValueExtent;

/** What a write did with degrees. Triples are told apart by fingerprint, which takes a few bytes each. */
public final class DegreeCounts {
    private final LongSet fuzzy = new LongOpenHashSet();
    private final LongSet zero = new LongOpenHashSet();
    private final Set<Node> propertiesRead = new HashSet<>();
    private final Map<Node, ValueExtent> numericProperties = new LinkedHashMap<>();
    private long fuzzyByIds;
    private long zeroByIds;
    private long asserted;
    private long clamped;
    private long strays;
    private double largest;
    private TinyDegrees tiny = new TinyDegrees(0, 1, 0, 0, 1);

    /** The distinct triples that were given a degree. */
    public long fuzzyTriples() {
        return fuzzy.size() + fuzzyByIds;
    }

    /** Those of them that were given no degree that counts as more than 0. */
    public long zeroTriples() {
        return zero.size() + zeroByIds;
    }

    /** The triples that came only as reified, and were asserted for their degree. */
    public long assertedTriples() {
        return asserted;
    }

    /** The values beyond an end of their range. */
    public long clampedValues() {
        return clamped;
    }

    /** The nodes that have a degree and reify no triple. */
    public long strayDegrees() {
        return strays;
    }

    public TinyDegrees tinyDegrees() {
        return new TinyDegrees(tiny.count(), tiny.smallest(), largest, tiny.low(), tiny.high());
    }

    /** The properties that degrees were read from. */
    public Set<Node> propertiesRead() {
        return Collections.unmodifiableSet(propertiesRead);
    }

    /** The properties that hold numbers on reifiers which got no degree. */
    public Map<Node, ValueExtent> numericProperties() {
        return Collections.unmodifiableMap(numericProperties);
    }

    /** Reads a value by its rule, and counts it. */
    public double read(DegreeRule rule, Node value, Triple triple) {
        double degree = rule.loadedDegree(value, triple);
        propertiesRead.add(rule.property());
        if (rule.range().isPresent() && rule.range().get().clamps(DegreeRule.number(value))) {
            clamped++;
        }
        largest = Math.max(largest, degree);
        if (degree > 0 && degree < DegreeRule.NEGLIGIBLE) {
            DegreeRange range = rule.range().orElse(new DegreeRange(0, 1));
            tiny = tiny.plus(new TinyDegrees(1, degree, degree, range.low(), range.high()));
        }
        return degree;
    }

    /** The triple is given by its {@link Changes#fingerprint}. */
    void countDegree(long triple, double degree) {
        boolean first = fuzzy.add(triple);
        if (degree >= DegreeRule.NEGLIGIBLE) {
            zero.remove(triple);
        } else if (first) {
            zero.add(triple);
        }
    }

    /** Counts triples that are known to be distinct from all others. */
    void countDistinct(long fuzzyTriples, long zeroTriples) {
        fuzzyByIds += fuzzyTriples;
        zeroByIds += zeroTriples;
    }

    /** How many values have been counted as clamped or tiny. To read any other again changes nothing. */
    public long remarks() {
        return clamped + tiny.count();
    }

    void countAsserted() {
        asserted++;
    }

    void countStray() {
        strays++;
    }

    /** For a node that stands for a statement and has no degree. */
    public void noteNumbersOn(Reifier reifier) {
        reifier.annotations()
                .forEach(property -> reifier.values(property)
                        .forEach(value -> ValueExtent.of(DegreeRule.number(value))
                                .ifPresent(number -> noteNumbers(property, number))));
    }

    public void noteNumbers(Node property, ValueExtent numbers) {
        numericProperties.merge(property, numbers, ValueExtent::plus);
    }
}
