package org.furql.internal.export;

import java.io.OutputStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.writer.WriterStreamRDFBlocks;

/**
 * Jena's streaming writer of Turtle and TriG, but with no bare {@code true} in a triple term: its parser refuses that.
 */
final class TurtleBlocks extends WriterStreamRDFBlocks {
    TurtleBlocks(OutputStream out) {
        super(out, RIOT.getContext().copy());
    }

    @Override
    protected void outputNode(Node term) {
        if (!term.isTripleTerm()) {
            super.outputNode(term);
            return;
        }
        Triple triple = term.getTriple();
        out.print("<<( ");
        outputNode(triple.getSubject());
        out.print(' ');
        outputNode(triple.getPredicate());
        out.print(' ');
        Node object = triple.getObject();
        if (object.isLiteral() && object.getLiteralDatatype().equals(XSDDatatype.XSDboolean)) {
            out.print(NodeFmtLib.strNT(object));
        } else {
            outputNode(object);
        }
        out.print(" )>>");
    }
}
