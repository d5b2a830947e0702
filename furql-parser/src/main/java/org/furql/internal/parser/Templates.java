package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.QueryTree;

/** Reads a group of triple patterns as CONSTRUCT's template. */
final class Templates {
    private Templates() {}

    static QueryTree.Construct of(Pattern.Group group) {
        List<Triple> template = new ArrayList<>();
        for (Pattern element : group.elements()) {
            Pattern.TriplePattern pattern = (Pattern.TriplePattern) element;
            Triple written = pattern.triple();
            Triple triple =
                    Triple.create(node(written.getSubject()), written.getPredicate(), node(written.getObject()));
            template.add(triple);
            for (Var reifier : pattern.reifiers()) {
                template.add(Triple.create(node(reifier), RDF.Nodes.reifies, NodeFactory.createTripleTerm(triple)));
            }
        }
        return new QueryTree.Construct(List.copyOf(template));
    }

    private static Node node(Node node) {
        return Var.isBlankNodeVar(node)
                ? NodeFactory.createBlankNode("b" + node.getName().substring(1))
                : node;
    }
}
