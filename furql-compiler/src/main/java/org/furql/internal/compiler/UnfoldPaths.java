package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.furql.internal.parser.source.Span;
import org.furql.internal.parser.syntax.PathExpression;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.PathChoice;
import org.furql.internal.plan.PathRules;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Value;

/**
 * Writes the parts of a path that need no search as matches, joins and unions, which keep SPARQL's duplicates.
 *
 * <pre>?a :p/(:q|^:r)/:s+ ?b  →  ?a :p ?1 . { ?1 :q ?2 } UNION { ?2 :r ?1 } . ?2 :s+ ?b</pre>
 */
final class UnfoldPaths {
    private final Translation translation;

    UnfoldPaths(Translation translation) {
        this.translation = translation;
    }

    Plan unfold(Node subject, PathExpression path, Node object, Span span) {
        if (path instanceof PathExpression.Link link) {
            return translation.matching(Edge.of(subject, link.predicate(), object));
        } else if (path instanceof PathExpression.Inverse inverse) {
            return unfold(object, inverse.path(), subject, span);
        } else if (path instanceof PathExpression.Alternative alternative) {
            translation.size().addParts(alternative.choices().size());
            return new Plan.Union(alternative.choices().stream()
                    .map(choice -> unfold(subject, choice, object, span))
                    .toList());
        } else if (path instanceof PathExpression.Sequence sequence) {
            translation.size().addParts(sequence.steps().size());
            List<Plan> steps = new ArrayList<>();
            Node from = subject;
            for (PathExpression step : sequence.steps()) {
                Node to = steps.size() == sequence.steps().size() - 1 ? object : translation.fresh("via");
                steps.add(unfold(from, step, to, span));
                from = to;
            }
            return translation.size().joined(steps);
        } else if (path instanceof PathExpression.NegatedSet set) {
            if (set.backward().isEmpty()) {
                return anyBut(subject, set.forward(), object);
            }
            Plan backward = anyBut(object, set.backward(), subject);
            return set.forward().isEmpty()
                    ? backward
                    : new Plan.Union(List.of(anyBut(subject, set.forward(), object), backward));
        }
        return new TranslatePaths(translation)
                .search(subject, path, object, Optional.empty(), PathRules.ofFurql(PathChoice.BEST), span);
    }

    private Plan anyBut(Node from, List<Node> excluded, Node to) {
        translation.size().addParts(excluded.size());
        Var predicate = translation.fresh("predicate");
        List<Condition> filters = excluded.stream()
                .map(iri -> new E_NotEquals(new ExprVar(predicate), NodeValue.makeNode(iri)))
                .<Condition>map(differs -> new Condition.Crisp(Value.of(differs)))
                .toList();
        return new Plan.Match(List.of(Edge.of(from, predicate, to)), filters);
    }
}
