package org.furql.internal.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.results.ShortNames;
import org.furql.internal.store.Fz;

/** Spells the triples of one answer for the graph view. */
final class ArcSpelling {
    private static final List<String> NAMING = List.of("name", "title", "label", "id");

    /** A class counts as a literal here, since it links nothing either. */
    record Vertex(int id, String text, boolean literal) {}

    /** The degree is the triple's own, which in FUDGE is not what it gives its row. */
    record Arc(Vertex subject, String predicate, Vertex object, double degree) {}

    private final ShortNames shortNames;
    private final Names cypherNames;
    private final Optional<DatasetGraph> propertyGraph;
    private final Map<Node, Integer> ids = new HashMap<>();

    /** The dataset is given for FUDGE, where a node goes by its name. */
    ArcSpelling(Map<String, String> prefixes, Optional<DatasetGraph> propertyGraph) {
        this.shortNames = new ShortNames(prefixes);
        this.cypherNames = new Names(prefixes);
        this.propertyGraph = propertyGraph;
    }

    Arc of(Triple triple, double degree) {
        Node predicate = triple.getPredicate();
        boolean typed = predicate.equals(RDF.Nodes.type);
        return new Arc(
                vertex(triple.getSubject(), false),
                typed ? "a" : shortNames.of(predicate),
                vertex(triple.getObject(), typed || triple.getObject().isLiteral()),
                degree);
    }

    private Vertex vertex(Node term, boolean literal) {
        Node shown = literal
                ? term
                : propertyGraph.flatMap(data -> nameOf(term, data)).orElse(term);
        return new Vertex(
                ids.computeIfAbsent(term, absent -> ids.size()),
                Cell.of(shown, shortNames).text(),
                literal);
    }

    private Optional<Node> nameOf(Node node, DatasetGraph data) {
        return Stream.concat(NAMING.stream().map(cypherNames::iri), Stream.of(Fz.ID))
                .flatMap(key -> Iter.toList(data.getDefaultGraph().find(node, key, Node.ANY)).stream())
                .map(Triple::getObject)
                .filter(Node::isLiteral)
                .findFirst();
    }
}
