package org.furql.internal.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.syntax.Pattern;
import org.furql.internal.parser.syntax.QueryTree;

/** Reads a group of triple patterns as the template of CONSTRUCT or of an update. */
final class Templates {
    private Templates() {}

    static QueryTree.Construct of(Pattern.Group group) {
        return new QueryTree.Construct(triples(group));
    }

    static List<Quad> quads(Pattern.Group group, Node graph) {
        return triples(group).stream().map(triple -> Quad.create(graph, triple)).toList();
    }

    private static List<Triple> triples(Pattern.Group group) {
        List<Triple> template = new ArrayList<>();
        for (Pattern element : group.elements()) {
            if (element instanceof Pattern.Reified reified) {
                template.add(reifies(reified.reifier(), reified.triple()));
            } else if (element instanceof Pattern.TriplePattern pattern) {
                template.add(pattern.triple());
                pattern.reifiers().forEach(reifier -> template.add(reifies(reifier, pattern.triple())));
            }
        }
        return template.stream().map(Templates::withBlankNodes).toList();
    }

    private static Triple reifies(Node reifier, Triple triple) {
        return Triple.create(reifier, RDF.Nodes.reifies, NodeFactory.createTripleTerm(triple));
    }

    private static Triple withBlankNodes(Triple triple) {
        return Triple.create(node(triple.getSubject()), triple.getPredicate(), node(triple.getObject()));
    }

    private static Node node(Node node) {
        if (node.isTripleTerm()) {
            return NodeFactory.createTripleTerm(withBlankNodes(node.getTriple()));
        }
        return Var.isBlankNodeVar(node)
                ? NodeFactory.createBlankNode("b" + node.getName().substring(1))
                : node;
    }

    static boolean hasBlankNode(Triple triple) {
        return Stream.of(triple.getSubject(), triple.getObject())
                .anyMatch(node -> node.isBlank() || (node.isTripleTerm() && hasBlankNode(node.getTriple())));
    }
}
