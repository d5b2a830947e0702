package org.furql.internal.order;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Plan;

/** The triple patterns that a path search follows: one for each predicate, or one for any. */
final class PathEdges {
    private static final Var FROM = Var.alloc("from");
    private static final Var TO = Var.alloc("to");
    private static final Edge ANY = Edge.of(FROM, Var.alloc("predicate"), TO);

    private PathEdges() {}

    static Set<Edge> of(Plan.Path path) {
        Set<Edge> edges = new LinkedHashSet<>();
        add(path.path(), edges);
        return edges;
    }

    private static void add(PathExpression path, Set<Edge> edges) {
        if (path instanceof PathExpression.Link link) {
            edges.add(Edge.of(FROM, link.predicate(), TO));
        } else if (path instanceof PathExpression.Inverse inverse) {
            add(inverse.path(), edges);
        } else if (path instanceof PathExpression.Sequence sequence) {
            sequence.steps().forEach(step -> add(step, edges));
        } else if (path instanceof PathExpression.Alternative alternative) {
            alternative.choices().forEach(choice -> add(choice, edges));
        } else if (path instanceof PathExpression.Repeat repeat) {
            add(repeat.path(), edges);
        } else {
            edges.add(ANY);
        }
    }
}
