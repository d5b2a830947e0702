package org.furql.internal.plan;

import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;

/** A triple pattern, with a variable for each reifier that an annotation asks for. */
public record Edge(Triple triple, List<Var> reifiers, Role role) {
    public static Edge of(Node subject, Node predicate, Node object) {
        return new Edge(Triple.create(subject, predicate, object), List.of(), Role.GRADED);
    }

    public Edge as(Role other) {
        return new Edge(triple, reifiers, other);
    }

    public Set<Var> variables() {
        Set<Var> variables = Variables.among(triple.getSubject(), triple.getPredicate(), triple.getObject());
        variables.addAll(reifiers);
        if (role instanceof Role.Relationship relationship) {
            variables.add(relationship.twin());
        }
        return variables;
    }

    /** Whether it must know every reifier of its triples. */
    public boolean readsReifiers() {
        return !reifiers.isEmpty() || (role instanceof Role.Relationship relationship && relationship.named());
    }
}
