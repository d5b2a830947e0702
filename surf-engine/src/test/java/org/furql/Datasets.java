package org.furql;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Dataset;
import org.apache.jena.query.DatasetFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.system.Txn;
import org.apache.jena.tdb2.TDB2Factory;
import org.apache.jena.vocabulary.RDF;

/** Small datasets that plain Jena has written, and answers in a form that is short to expect. */
final class Datasets {
    static final String NAMESPACE = "http://example.org/";

    private Datasets() {}

    static Dataset inMemory(String trig) {
        return fill(DatasetFactory.createTxnMem(), trig);
    }

    static Dataset onTdb2(String trig) {
        return fill(TDB2Factory.createDataset(), trig);
    }

    static Dataset fill(Dataset dataset, String trig) {
        String prefixes = "PREFIX : <" + NAMESPACE + "> PREFIX fz: <urn:furql:ns:> PREFIX rdf: <" + RDF.uri + ">\n";
        Txn.executeWrite(
                dataset, () -> RDFParser.fromString(prefixes + trig, Lang.TRIG).parse(dataset));
        return dataset;
    }

    static Node node(String local) {
        return NodeFactory.createURI(NAMESPACE + local);
    }

    static Triple triple(String subject, String predicate, String object) {
        return Triple.create(node(subject), node(predicate), node(object));
    }

    /** Each answer as its values and its degree, such as "ann bob 0.9". */
    static List<String> rows(SurfQuery query) {
        return query.select().stream()
                .map(answer -> answer.variables().stream()
                                .map(answer::get)
                                .map(term -> term == null
                                        ? "-"
                                        : term.isURI() ? term.getLocalName() : term.getLiteralLexicalForm())
                                .collect(Collectors.joining(" "))
                        + " " + Math.round(answer.degree() * 1e6) / 1e6)
                .toList();
    }
}
