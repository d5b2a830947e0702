package org.furql.internal.parser;

import java.util.Locale;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Makes literals, each with the lexical form that was written. */
final class Literals {
    private Literals() {}

    static Node number(String written) {
        if (written.contains("e") || written.contains("E")) {
            return NodeFactory.createLiteralDT(written, XSDDatatype.XSDdouble);
        }
        return NodeFactory.createLiteralDT(
                written, written.contains(".") ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger);
    }

    static Node truth(String keyword) {
        return NodeFactory.createLiteralDT(keyword.toLowerCase(Locale.ROOT), XSDDatatype.XSDboolean);
    }

    static Node plain(String text) {
        return NodeFactory.createLiteralString(text);
    }

    static Node typed(String text, Node datatype) {
        return NodeFactory.createLiteralDT(text, NodeFactory.getType(datatype.getURI()));
    }
}
