package org.furql.internal.propertygraph;

import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The value of a property. */
public sealed interface Value {
    /** As the file spells it, for messages. */
    String text();

    /** The literal, or a list's elements. */
    List<Node> literals();

    /**
     * One value, typed as the file says, or else by what its whole column holds.
     *
     * @param number what a degree is read from: the literal, or the number that a cell spells in a column of text
     */
    record Single(String text, Node literal, Node number) implements Value {
        @Override
        public List<Node> literals() {
            return List.of(literal);
        }
    }

    /** A list, whose order and repeats are kept. */
    record Sequence(String text, List<Node> literals) implements Value {}

    static Value of(Node literal) {
        return new Single(literal.getLiteralLexicalForm(), literal, literal);
    }

    static Value ofText(String text) {
        return of(NodeFactory.createLiteralString(text));
    }

    static Value of(List<Node> elements) {
        return new Sequence(
                elements.stream().map(Node::getLiteralLexicalForm).toList().toString(), elements);
    }
}
