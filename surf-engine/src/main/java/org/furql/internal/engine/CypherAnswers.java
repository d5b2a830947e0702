package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.formula.CypherText;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.StoredNode;
import org.furql.internal.formula.StoredRelationship;
import org.furql.internal.formula.TermValues;
import org.furql.internal.value.GraphElement;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;
import org.furql.internal.value.Values;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/**
 * Turns the terms in FUDGE's rows into those that a caller gets. A relationship is an IRI, a path an {@code fz:path},
 * and a list or a map JSON.
 *
 * @param readable whether all of those, and nodes, are text for people instead
 */
public record CypherAnswers(PropertyGraph view, boolean readable) implements UnaryOperator<Node> {
    @Override
    public Node apply(Node term) {
        if (term.isLiteral() ? !TermValues.isBoxed(term) : !readable) {
            return term;
        }
        Object value = TermValues.value(term, () -> view);
        if (readable) {
            return NodeFactory.createLiteralString(CypherText.of(value));
        } else if (value instanceof GraphRelationship relationship) {
            return NodeFactory.createURI(relationship.identity());
        }
        return value instanceof GraphPath path
                ? WalkLiterals.of(walk(path))
                : NodeFactory.createLiteralDT(json(value), RDF.dtRDFJSON);
    }

    private static Walk walk(GraphPath path) {
        List<Walk.Leg> legs = new ArrayList<>();
        for (int i = 0; i < path.relationships().size(); i++) {
            StoredRelationship leg = (StoredRelationship) path.relationships().get(i);
            legs.add(new Walk.Leg(
                    leg.triple().getPredicate(),
                    !leg.start().equals(path.nodes().get(i)),
                    leg.degree(),
                    ((StoredNode) path.nodes().get(i + 1)).term()));
        }
        return new Walk(((StoredNode) path.nodes().get(0)).term(), legs);
    }

    private static String json(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(CypherAnswers::json).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return new TreeMap<>(map)
                    .entrySet().stream()
                            .map(entry -> json(entry.getKey()) + ": " + json(entry.getValue()))
                            .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof GraphPath path) {
            return WalkLiterals.of(walk(path)).getLiteralLexicalForm();
        }
        boolean bare = Values.isNull(value)
                || value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()));
        return bare
                ? Values.text(value)
                : WalkLiterals.quoted(value instanceof GraphElement element ? element.identity() : Values.text(value));
    }
}
