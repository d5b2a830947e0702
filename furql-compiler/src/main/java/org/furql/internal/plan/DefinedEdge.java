package org.furql.internal.plan;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Node;

/**
 * A triple pattern over a defined relation: one row for each pair, at the degree that the role makes of its best row.
 */
public record DefinedEdge(Node subject, DefinedRelation relation, Node object, Role role) implements Plan {
    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.visit(this);
    }

    @Override
    public Plan mapChildren(UnaryOperator<Plan> change) {
        return this;
    }

    @Override
    public Collection<DefinedRelation> definitions() {
        return List.of(relation);
    }

    public Edge edge() {
        return Edge.of(subject, relation.predicate(), object).as(role);
    }
}
