package org.furql.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.store.Fz;
import org.furql.internal.store.write.Reifier;
import org.jspecify.annotations.Nullable;

/** Streams a dataset in one of four syntaxes of RDF. It keeps only a label for each blank node. */
public final class RdfExport {
    private static final Set<Node> CLASSIC_LINKS = Set.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object);

    private final DatasetGraph dataset;
    private final Links links;
    private final StreamRDF stream;
    private final Losses losses;
    private @Nullable Reifier recent;

    /** How reifiers are tied to their triples. */
    public enum Links {
        AS_STORED,
        CLASSIC,
        RDF12
    }

    private RdfExport(DatasetGraph dataset, Links links, StreamRDF stream, Losses losses) {
        this.dataset = dataset;
        this.links = links;
        this.stream = stream;
        this.losses = losses;
    }

    /** The syntax is Turtle, TriG, N-Triples or N-Quads. */
    public static void write(DatasetGraph dataset, Lang syntax, Links links, OutputStream out, Losses losses)
            throws IOException {
        try {
            boolean blocks = syntax.equals(Lang.TURTLE) || syntax.equals(Lang.TRIG);
            StreamRDF stream = blocks ? new TurtleBlocks(out) : StreamRDFWriter.getWriterStream(out, syntax);
            new RdfExport(dataset, links, stream, losses).write(RDFLanguages.isQuads(syntax));
        } catch (RuntimeIOException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        }
    }

    private void write(boolean namedGraphs) {
        stream.start();
        Map<String, String> prefixes = new TreeMap<>(Map.of("rdf", RDF.uri, "xsd", XSD.NS, "fz", Fz.NAMESPACE));
        prefixes.putAll(dataset.prefixes().getMapping());
        prefixes.forEach(stream::prefix);
        writeGraph(Quad.defaultGraphIRI);
        dataset.listGraphNodes().forEachRemaining(graph -> {
            if (namedGraphs) {
                writeGraph(graph);
            } else {
                losses.count(Losses.Kind.NAMED_GRAPH, graph);
            }
        });
        stream.finish();
    }

    private void writeGraph(Node graph) {
        dataset.find(graph, Node.ANY, Node.ANY, Node.ANY).forEachRemaining(quad -> write(graph, quad.asTriple()));
    }

    private void write(Node graph, Triple triple) {
        Node predicate = triple.getPredicate();
        if (predicate.equals(RDF.Nodes.reifies) && triple.getObject().isTripleTerm()) {
            writeLink(reifier(graph, triple.getSubject()), triple.getObject().getTriple());
        } else if (links == Links.RDF12
                && CLASSIC_LINKS.contains(predicate)
                && isStatement(reifier(graph, triple.getSubject()))) {
            writeAsTerms(reifier(graph, triple.getSubject()), triple);
        } else {
            emit(graph, triple.getSubject(), predicate, triple.getObject());
        }
        if (predicate.equals(Fz.DEGREE)) {
            reifier(graph, triple.getSubject()).triples().stream()
                    .filter(reified -> !dataset.contains(Quad.create(graph, reified)))
                    .forEach(reified ->
                            losses.count(Losses.Kind.UNASSERTED_DEGREE, NodeFactory.createTripleTerm(reified)));
        }
    }

    /** Whether its classic links are complete, and make triples that a triple term can hold. */
    private static boolean isStatement(Reifier reifier) {
        return CLASSIC_LINKS.stream().noneMatch(link -> reifier.values(link).isEmpty())
                && reifier.values(RDF.Nodes.subject).stream().allMatch(subject -> subject.isURI() || subject.isBlank())
                && reifier.values(RDF.Nodes.predicate).stream().allMatch(Node::isURI);
    }

    /** Each triple is written once, in the place of its link to its subject. */
    private void writeAsTerms(Reifier reifier, Triple link) {
        if (link.getPredicate().equals(RDF.Nodes.subject)) {
            reifier.triples().stream()
                    .filter(triple -> triple.getSubject().equals(link.getObject()))
                    .map(NodeFactory::createTripleTerm)
                    .filter(term -> !reifier.values(RDF.Nodes.reifies).contains(term))
                    .forEach(term -> emit(reifier.graph(), reifier.node(), RDF.Nodes.reifies, term));
        }
    }

    private void writeLink(Reifier reifier, Triple written) {
        Node graph = reifier.graph();
        Triple triple = asStored(graph, written);
        if (links != Links.CLASSIC) {
            emit(graph, reifier.node(), RDF.Nodes.reifies, NodeFactory.createTripleTerm(triple));
            return;
        }
        if (reifier.values(RDF.Nodes.subject).contains(triple.getSubject())
                && reifier.values(RDF.Nodes.predicate).contains(triple.getPredicate())
                && reifier.values(RDF.Nodes.object).contains(triple.getObject())) {
            return;
        }
        // A second set of links on one node would mix with the first, into triples that nobody stated.
        boolean free =
                CLASSIC_LINKS.stream().allMatch(link -> reifier.values(link).isEmpty())
                        && reifier.triples().get(0).equals(written);
        Node node = free ? reifier.node() : copy(reifier, triple);
        emit(graph, node, RDF.Nodes.subject, triple.getSubject());
        emit(graph, node, RDF.Nodes.predicate, triple.getPredicate());
        emit(graph, node, RDF.Nodes.object, triple.getObject());
    }

    private Node copy(Reifier reifier, Triple triple) {
        losses.count(Losses.Kind.SHARED_REIFIER, NodeFactory.createTripleTerm(triple));
        Node copy = NodeFactory.createBlankNode();
        reifier.annotations()
                .forEach(property ->
                        reifier.values(property).forEach(value -> emit(reifier.graph(), copy, property, value)));
        return copy;
    }

    /** TDB2 respells a number in a triple and not in a triple term, which in a file would then be another triple's. */
    private Triple asStored(Node graph, Triple triple) {
        if (!triple.getObject().isLiteral() || !TDBInternal.isBackedByTDB(dataset)) {
            return triple;
        }
        return dataset.stream(graph, triple.getSubject(), triple.getPredicate(), triple.getObject())
                .map(Quad::asTriple)
                .findFirst()
                .orElse(triple);
    }

    /** A node's triples mostly come together. */
    private Reifier reifier(Node graph, Node node) {
        if (recent == null || !recent.node().equals(node) || !recent.graph().equals(graph)) {
            recent = Reifier.read(dataset, graph, node);
        }
        return recent;
    }

    private void emit(Node graph, Node subject, Node predicate, Node object) {
        if (Quad.isDefaultGraph(graph)) {
            stream.triple(Triple.create(subject, predicate, object));
        } else {
            stream.quad(Quad.create(graph, subject, predicate, object));
        }
    }
}
