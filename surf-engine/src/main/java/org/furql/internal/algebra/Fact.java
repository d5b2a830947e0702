package org.furql.internal.algebra;

import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.formula.Mapping;

/**
 * A relationship, a label or a property's value, as a value. Those with the same content are equal.
 *
 * @param annotations the properties on its reifier, as triples whose subject is {@link Node#ANY}
 */
public record Fact(Triple triple, double degree, Set<Triple> annotations) {
    boolean isRelationship() {
        return Mapping.mayBeType(triple.getPredicate())
                && (triple.getObject().isURI() || triple.getObject().isBlank());
    }

    /** The same without its degree, and without the property that held that. */
    Fact crisp(Node degreeKey) {
        return new Fact(
                triple,
                1,
                annotations.stream()
                        .filter(each -> !each.getPredicate().equals(degreeKey))
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
