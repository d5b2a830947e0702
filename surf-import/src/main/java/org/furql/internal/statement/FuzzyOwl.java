package org.furql.internal.statement;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.furql.internal.store.write.Reifier;

/**
 * The annotations of Fuzzy OWL 2 (Bobillo and Straccia, 2011). Each ontology declares {@code fuzzyLabel} in its own
 * namespace.
 */
final class FuzzyOwl {
    private static final Pattern AXIOM = Pattern.compile("(?i)fuzzyType\\s*+=\\s*+[\"']axiom[\"']");
    private static final Pattern DEGREE = Pattern.compile("(?i)<\\s*+Degree\\s++value\\s*+=\\s*+[\"']?([^\"'/>]*+)");

    private FuzzyOwl() {}

    static boolean isLabel(Node property) {
        return property.isURI() && property.getURI().endsWith("fuzzyLabel");
    }

    static List<Node> labels(Reifier node) {
        return node.properties().keySet().stream()
                .filter(FuzzyOwl::isLabel)
                .flatMap(property -> node.values(property).stream())
                .toList();
    }

    /** The degree that a label gives its axiom, as a string that has not been checked. */
    static Optional<Node> degree(Node label) {
        String text = label.isLiteral() ? label.getLiteralLexicalForm() : "";
        Matcher degree = DEGREE.matcher(text);
        return AXIOM.matcher(text).find() && degree.find()
                ? Optional.of(NodeFactory.createLiteralString(degree.group(1).strip()))
                : Optional.empty();
    }
}
