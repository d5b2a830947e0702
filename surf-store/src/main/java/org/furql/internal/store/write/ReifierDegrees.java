package org.furql.internal.store.write;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.furql.internal.store.DataError;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;

/** Reads a reifier's degree by the rules of a write, and counts what it has met. */
public record ReifierDegrees(DegreeSource source, DegreeCounts degreeCounts) {
    /**
     * What a reifier comes to.
     *
     * @param mapped whether the degree comes from another property or scale, and so replaces the earlier ones
     * @param added the values of {@code fz:degree} that it gains
     */
    public record Reading(List<Triple> triples, OptionalDouble degree, boolean mapped, List<Node> added) {}

    /**
     * Reads one.
     *
     * @param written its new values of {@code fz:degree}, where those may be on another scale
     * @throws DataError if a value is no degree
     */
    public Reading read(Reifier reifier, List<Node> written) {
        List<Triple> triples = reifier.triples();
        OptionalDouble mapped = mappedDegree(reifier, triples, written);
        OptionalDouble degree = mapped.isPresent()
                ? mapped
                : Stream.concat(reifier.values(Fz.DEGREE).stream(), written.stream())
                        .mapToDouble(value -> read(DegreeRule.STANDARD, value, reifier, triples))
                        .max();
        if (degree.isEmpty()) {
            degreeCounts.noteNumbersOn(reifier);
        } else if (triples.isEmpty()) {
            degreeCounts.countStray();
        } else {
            triples.forEach(FuzzyWriter::requireRdf);
        }
        return new Reading(
                triples,
                degree,
                mapped.isPresent(),
                mapped.isPresent() ? List.of(FuzzyWriter.literal(mapped.getAsDouble())) : written);
    }

    private OptionalDouble mappedDegree(Reifier reifier, List<Triple> triples, List<Node> written) {
        DoubleStream.Builder degrees = DoubleStream.builder();
        for (DegreeRule rule : rules(reifier, triples)) {
            List<Node> values = List.of();
            if (rule.property().equals(Fz.DEGREE)) {
                values = rule.range().isPresent() ? written : values;
            } else if (!triples.isEmpty() || awaitsItsStatement(reifier)) {
                values = reifier.values(rule.property());
            }
            values.forEach(value -> degrees.add(read(rule, value, reifier, triples)));
        }
        return degrees.build().max();
    }

    /** A node of which only a score is known may get its statement from a later load. A rated film will not. */
    private boolean awaitsItsStatement(Reifier reifier) {
        return reifier.annotations().allMatch(property -> property.equals(Fz.DEGREE) || source.holdsDegrees(property));
    }

    private List<DegreeRule> rules(Reifier reifier, List<Triple> triples) {
        List<DegreeRule> rules =
                source.rulesFor(triples.isEmpty() ? Node.ANY : triples.get(0).getPredicate());
        for (int i = 1; i < triples.size(); i++) {
            if (!source.rulesFor(triples.get(i).getPredicate()).equals(rules)) {
                throw new DataError("the reifier " + NodeFmtLib.strTTL(reifier.node())
                        + " stands for triples with different degree options, and can hold only one degree\n"
                        + "Give each triple its own reifier.");
            }
        }
        return rules;
    }

    private double read(DegreeRule rule, Node value, Reifier reifier, List<Triple> triples) {
        Triple named = triples.isEmpty() ? Triple.create(reifier.node(), rule.property(), value) : triples.get(0);
        return degreeCounts.read(rule, value, named);
    }
}
