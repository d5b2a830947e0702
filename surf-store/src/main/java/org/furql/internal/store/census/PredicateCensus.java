package org.furql.internal.store.census;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.jena.graph.Node;
import org.furql.internal.store.DegreeRule;

/** The counts for one predicate, over all graphs. */
public final class PredicateCensus {
    /** Degrees above 0 are counted in this many bins of equal width, each with its upper end. */
    public static final int BINS = 10;

    private final Map<String, Long> valueTypes = new TreeMap<>();
    private final long[] histogram = new long[BINS];
    private long zero;

    public long triples() {
        return valueTypes.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The triples per kind of object: {@code IRI}, {@code blank node}, {@code triple term} or a datatype's IRI. */
    public Map<String, Long> valueTypes() {
        return Collections.unmodifiableMap(valueTypes);
    }

    public long zeroTriples() {
        return zero;
    }

    public List<Long> histogram() {
        return Arrays.stream(histogram).boxed().toList();
    }

    void countObjects(Node object, long times) {
        valueTypes.merge(typeOf(object), times, Long::sum);
    }

    void countDegree(double degree) {
        if (degree < DegreeRule.NEGLIGIBLE) {
            zero++;
        } else {
            histogram[Math.max(0, (int) Math.ceil(degree * BINS - 1e-9) - 1)]++;
        }
    }

    private static String typeOf(Node object) {
        if (object.isLiteral()) {
            return object.getLiteralDatatypeURI();
        }
        if (object.isTripleTerm()) {
            return "triple term";
        }
        return object.isBlank() ? "blank node" : "IRI";
    }
}
