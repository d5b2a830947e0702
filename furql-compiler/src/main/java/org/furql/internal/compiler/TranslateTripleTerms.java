package org.furql.internal.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_IsTriple;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.E_TripleObject;
import org.apache.jena.sparql.expr.E_TriplePredicate;
import org.apache.jena.sparql.expr.E_TripleSubject;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.plan.Assignment;
import org.furql.internal.plan.Condition;
import org.furql.internal.plan.DefinedEdge;
import org.furql.internal.plan.Edge;
import org.furql.internal.plan.Modifiers;
import org.furql.internal.plan.Plan;
import org.furql.internal.plan.Role;
import org.furql.internal.plan.Value;

/**
 * Translates one pattern with SPARQL 1.2's reifiers and triple terms. A triple term that has variables is matched
 * whole, and then taken apart. That is a subquery, so that it is read once and joined by hashing.
 *
 * <pre>?r :says &lt;&lt;( ?s :p ?o )&gt;&gt;  →  SELECT ?r ?s ?o { ?r :says ?t  FILTER(PREDICATE(?t) = :p)
 * BIND(SUBJECT(?t) AS ?s) … }</pre>
 */
final class TranslateTripleTerms {
    private final Translation translation;
    private final List<Condition> tests = new ArrayList<>();
    private final List<Assignment> parts = new ArrayList<>();

    TranslateTripleTerms(Translation translation) {
        this.translation = translation;
    }

    /** A triple pattern, with its annotations' reifiers. */
    Plan asserted(Pattern.TriplePattern pattern) {
        Triple written = pattern.triple();
        Triple triple =
                Triple.create(node(written.getSubject()), node(written.getPredicate()), node(written.getObject()));
        Map<Var, Node> constants = new LinkedHashMap<>();
        List<Var> reifiers = new ArrayList<>();
        for (Node reifier :
                pattern.reifiers().stream().map(translation::node).distinct().toList()) {
            reifiers.add(reifier.isVariable() ? Var.alloc(reifier) : translation.fresh("reifier"));
            if (!reifier.isVariable()) {
                constants.put(reifiers.get(reifiers.size() - 1), reifier);
            }
        }
        Plan plan = translation.matching(new Edge(triple, List.copyOf(reifiers), Role.GRADED));
        if (plan instanceof DefinedEdge && !reifiers.isEmpty()) {
            throw translation.error(
                    pattern.span(),
                    "a defined relation has no reifiers, so it cannot have an annotation",
                    "Write the annotation in the body of the definition.");
        }
        return around(
                constants.isEmpty()
                        ? plan
                        : MergeJoins.of(
                                List.of(new Plan.Table(List.copyOf(constants.keySet()), List.of(constants)), plan)));
    }

    /** {@code << s p o ~ r >>}: a classic reifier, or one with a triple term that is not a classic one too. */
    Plan reified(Pattern.Reified pattern) {
        translation.size().addParts(4);
        Node reifier = translation.node(pattern.reifier());
        Triple triple = pattern.triple();
        Plan withTerm = around(crisp(Edge.of(reifier, RDF.Nodes.reifies, node(NodeFactory.createTripleTerm(triple)))));
        return new Plan.Union(List.of(
                classic(reifier, triple),
                new Plan.Filter(withTerm, List.of(new Condition.Not(new Condition.Exists(classic(reifier, triple)))))));
    }

    private Plan classic(Node reifier, Triple triple) {
        TranslateTripleTerms own = new TranslateTripleTerms(translation);
        return own.around(crisp(
                Edge.of(reifier, RDF.Nodes.subject, own.node(triple.getSubject())),
                Edge.of(reifier, RDF.Nodes.predicate, own.node(triple.getPredicate())),
                Edge.of(reifier, RDF.Nodes.object, own.node(triple.getObject()))));
    }

    private static Plan crisp(Edge... edges) {
        return new Plan.Match(Stream.of(edges).map(edge -> edge.as(Role.CRISP)).toList(), List.of());
    }

    /** What takes a node's place in a pattern, which {@link #around} must then be given. */
    Node node(Node written) {
        Node node = translation.node(written);
        if (!node.isTripleTerm()) {
            return node;
        }
        Var whole = translation.fresh("triple");
        takeApart(new ExprVar(whole), node);
        return whole;
    }

    private void takeApart(Expr value, Node pattern) {
        if (pattern.isTripleTerm()) {
            translation.size().addParts(1);
            tests.add(new Condition.Crisp(Value.of(new E_IsTriple(value))));
            takeApart(new E_TripleSubject(value), pattern.getTriple().getSubject());
            takeApart(new E_TriplePredicate(value), pattern.getTriple().getPredicate());
            takeApart(new E_TripleObject(value), pattern.getTriple().getObject());
        } else if (pattern.isVariable()) {
            parts.add(new Assignment(Var.alloc(pattern), Value.of(value)));
        } else {
            tests.add(new Condition.Crisp(Value.of(new E_SameTerm(value, NodeValue.makeNode(pattern)))));
        }
    }

    Plan around(Plan pattern) {
        if (tests.isEmpty()) {
            return pattern;
        }
        Plan tested = translation.pushDownFilters().into(pattern, List.copyOf(tests));
        Plan plan = parts.isEmpty() ? tested : new Plan.Bind(tested, List.copyOf(parts));
        return new Plan.Select(plan, List.copyOf(plan.outputs()), Modifiers.NONE);
    }
}
