package org.furql.internal.formula;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.walk.WalkFunction;

/** The terms by which RDF holds a property graph. */
public final class Mapping {
    /** What stands where a pattern needs a term and there is none. It is in no triple. */
    public static final Node NOTHING = own("nothing");

    public static final Node ID = own("id");
    public static final Node DEGREE = own("degree");

    /** The predicates that make a reifier. */
    public static final List<Node> REIFYING =
            List.of(RDF.Nodes.subject, RDF.Nodes.predicate, RDF.Nodes.object, RDF.Nodes.reifies);

    private static final String DEFINED = WalkFunction.NAMESPACE + "defined:";

    private Mapping() {}

    /** Whether the predicate's triples give no id, label, property or relationship. */
    public static boolean isScaffolding(Node predicate) {
        return REIFYING.contains(predicate)
                || (!predicate.equals(ID)
                        && predicate.isURI()
                        && predicate.getURI().startsWith(WalkFunction.NAMESPACE));
    }

    /** Whether it can be a relationship's type, or a property's key. */
    public static boolean mayBeType(Node predicate) {
        return !isScaffolding(predicate) && !predicate.equals(ID) && !predicate.equals(RDF.Nodes.type);
    }

    /** Where a property is looked for: under its own IRI, and for two keys then under what a load has added. */
    public static List<Node> keys(String key, boolean ofNode, Names names) {
        return key.equals(ofNode ? "id" : "fdegree")
                ? List.of(names.iri(key), ofNode ? ID : DEGREE)
                : List.of(names.iri(key));
    }

    /** A defined relationship has no reifier. The term that stands in for one tells its degree. */
    public static Node definedTwin(double degree) {
        return NodeFactory.createURI(DEFINED + degree);
    }

    /** The degree, if the term is such a stand-in. */
    public static Optional<Double> definedDegree(Node twin) {
        return twin.isURI() && twin.getURI().startsWith(DEFINED)
                ? Optional.of(Double.valueOf(twin.getURI().substring(DEFINED.length())))
                : Optional.empty();
    }

    private static Node own(String name) {
        return NodeFactory.createURI(WalkFunction.NAMESPACE + name);
    }
}
