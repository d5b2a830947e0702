package org.furql.internal.endpoint;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.engine.Prepared;
import org.furql.internal.function.SimilarityFunction;
import org.furql.internal.store.Fz;
import org.furql.internal.walk.WalkFunction;

/** What the route offers, in the vocabulary of the W3C's SPARQL Service Description. */
final class ServiceDescription {
    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";
    private static final String FORMATS = "http://www.w3.org/ns/formats/";

    private final Graph graph = GraphFactory.createDefaultGraph();
    private final Node service = NodeFactory.createBlankNode();

    private ServiceDescription() {}

    static Graph of(String url, ServedDataset served) {
        ServiceDescription description = new ServiceDescription();
        description.graph.getPrefixMapping().setNsPrefixes(Map.of("sd", SD, "formats", FORMATS, "fz", Fz.NAMESPACE));
        description.graph.add(description.service, RDF.Nodes.type, NodeFactory.createURI(SD + "Service"));
        description.add("endpoint", "", url);
        description.add("supportedLanguage", SD, "SPARQL11Query");
        description.add("supportedLanguage", Fz.NAMESPACE, "FURQL", "FUDGE");
        description.add(
                "resultFormat",
                FORMATS,
                "SPARQL_Results_JSON",
                "SPARQL_Results_XML",
                "SPARQL_Results_CSV",
                "SPARQL_Results_TSV",
                "Turtle",
                "N-Triples",
                "RDF_XML",
                "JSON-LD");
        description.add("resultFormat", Fz.NAMESPACE, "JSONLines");
        description.add(
                "extensionFunction",
                Fz.NAMESPACE,
                Stream.concat(WalkFunction.NAMES.stream(), SimilarityFunction.NAMES.stream())
                        .toArray(String[]::new));
        if (served.limits().allowsService()) {
            description.add("feature", SD, "BasicFederatedQuery");
        }
        try (QueryExecution any = served.query(Prepared.NO_QUESTION).build()) {
            if (Prepared.of(any).request().unionDefaultGraph()) {
                description.add("feature", SD, "UnionDefaultGraph");
            }
        }
        return description.graph;
    }

    private void add(String property, String namespace, String... names) {
        for (String name : names) {
            graph.add(service, NodeFactory.createURI(SD + property), NodeFactory.createURI(namespace + name));
        }
    }
}
