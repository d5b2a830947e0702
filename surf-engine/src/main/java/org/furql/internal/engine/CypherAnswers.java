package org.furql.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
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
import org.furql.internal.value.GraphNode;
import org.furql.internal.value.GraphPath;
import org.furql.internal.value.GraphRelationship;
import org.furql.internal.value.Values;
import org.furql.internal.walk.Walk;
import org.furql.internal.walk.WalkLiterals;

/** Turns the terms in FUDGE's rows into those that a caller gets. */
public record CypherAnswers(PropertyGraph view, ValueStyle style) implements UnaryOperator<Node> {
    @Override
    public Node apply(Node term) {
        if (term.isLiteral() ? !TermValues.isBoxed(term) : style == ValueStyle.TERMS) {
            return term;
        }
        Object value = TermValues.value(term, () -> view);
        if (style == ValueStyle.TEXT) {
            return NodeFactory.createLiteralString(CypherText.of(value));
        } else if (style == ValueStyle.TERMS && value instanceof GraphRelationship relationship) {
            return NodeFactory.createURI(relationship.identity());
        }
        return style == ValueStyle.TERMS && value instanceof GraphPath path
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

    private static String id(GraphElement element) {
        return element instanceof StoredNode node && node.term().isBlank()
                ? TermSpelling.stableName(node.term())
                : element.identity();
    }

    /** A node, a relationship or a path as a map, whose keys are in the order in which they are written. */
    private static Map<String, Object> described(Object value) {
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof GraphPath path) {
            members.put("nodes", path.nodes());
            members.put("relationships", path.relationships());
            return members;
        }
        GraphElement element = (GraphElement) value;
        members.put("id", id(element));
        if (element instanceof GraphRelationship relationship) {
            members.put("type", relationship.type());
            members.put("start", id(relationship.start()));
            members.put("end", id(relationship.end()));
            members.put("degree", relationship.degree());
        } else {
            members.put("labels", ((GraphNode) element).labels());
        }
        members.put(
                "properties",
                element instanceof StoredNode node ? CypherText.shownProperties(node) : element.properties());
        return members;
    }

    private String object(Map<?, ?> members) {
        return members.entrySet().stream()
                .map(entry -> json(entry.getKey()) + ": " + json(entry.getValue()))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String json(Object value) {
        if (style == ValueStyle.JSON && (value instanceof GraphElement || value instanceof GraphPath)) {
            return object(described(value));
        } else if (value instanceof List<?> list) {
            return list.stream().map(this::json).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return object(new TreeMap<>(map));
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
