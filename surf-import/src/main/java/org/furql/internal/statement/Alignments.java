package org.furql.internal.statement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.store.write.FuzzyWriter;
import org.furql.internal.store.write.Reifier;

/** The cells of an alignment, in the Alignment API's format. Real files often lack the {@code #} of its namespace. */
final class Alignments {
    private static final String NAMESPACE = "http://knowledgeweb.semanticweb.org/heterogeneity/alignment";
    private static final String SKOS = "http://www.w3.org/2004/02/skos/core#";

    static final List<Node> MARKS = spellings("entity1");

    private static final List<Node> MEASURES = spellings("measure");

    private Alignments() {}

    private static List<Node> spellings(String name) {
        return Stream.of("#", "", "/")
                .map(between -> NodeFactory.createURI(NAMESPACE + between + name))
                .toList();
    }

    static boolean isMeasure(Node property) {
        return MEASURES.contains(property);
    }

    static boolean isCell(Reifier node) {
        return MARKS.stream().anyMatch(node.properties()::containsKey);
    }

    /** A measure whose datatype is misspelt, as {@code <xsd:float>} is, with the one that was meant. */
    static Node mended(Node measure) {
        return measure.isLiteral() && !measure.getLiteralDatatypeURI().startsWith(XSD.NS)
                ? NodeFactory.createLiteralDT(measure.getLiteralLexicalForm().strip(), XSDDatatype.XSDfloat)
                : measure;
    }

    /** The format's default is 1. */
    static List<Node> measures(Reifier cell) {
        List<Node> measures = values(cell, "measure");
        return measures.isEmpty() ? List.of(FuzzyWriter.literal(1)) : measures;
    }

    /** The mapping, unless an end is an expression, or SKOS has no word for its relation. The default relation is =. */
    static Optional<Triple> mapping(Reifier cell) {
        List<Node> relations = values(cell, "relation");
        Optional<Node> predicate = relations.isEmpty()
                ? predicate("=")
                : only(relations)
                        .filter(Node::isLiteral)
                        .map(Node::getLiteralLexicalForm)
                        .flatMap(Alignments::predicate);
        return entity(cell, "entity1")
                .flatMap(first -> entity(cell, "entity2")
                        .flatMap(second -> predicate.map(relation -> Triple.create(first, relation, second))));
    }

    private static Optional<Node> predicate(String relation) {
        String local = switch (relation.strip().replaceFirst("^fr\\.inrialpes\\..*\\.", "")) {
            case "=", "EquivRelation", "Equivalence" -> "exactMatch";
            case "<", "SubsumedRelation" -> "broadMatch";
            case ">", "SubsumeRelation" -> "narrowMatch";
            default -> "";
        };
        return local.isEmpty() ? Optional.empty() : Optional.of(NodeFactory.createURI(SKOS + local));
    }

    /** Some matchers write the IRI as text. */
    private static Optional<Node> entity(Reifier cell, String name) {
        return only(values(cell, name))
                .map(value -> value.isLiteral()
                                && value.getLiteralLexicalForm().strip().matches("https?://[^\\s<>\"]+")
                        ? NodeFactory.createURI(value.getLiteralLexicalForm().strip())
                        : value)
                .filter(Node::isURI);
    }

    private static Optional<Node> only(List<Node> values) {
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    private static List<Node> values(Reifier cell, String name) {
        return spellings(name).stream()
                .flatMap(property -> cell.values(property).stream())
                .toList();
    }
}
