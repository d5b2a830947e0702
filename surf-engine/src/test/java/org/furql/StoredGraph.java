package org.furql;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Dataset;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.QueryExec;

/** Reads back what a write left, with plain SPARQL and none of SURF's code. */
record StoredGraph(Dataset dataset) {
    static final String PREFIXES = """
            PREFIX : <http://example.org/>
            PREFIX fz: <urn:furql:ns:>
            PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
            """;

    /** The asserted triples of the default graph that have a degree, each as three local names. */
    Map<String, Double> degrees() {
        Map<String, Double> degrees = new TreeMap<>();
        select("""
                SELECT * {
                  ?r fz:degree ?d
                  { ?r rdf:subject ?s; rdf:predicate ?p; rdf:object ?o }
                  UNION { ?r rdf:reifies ?t BIND(SUBJECT(?t) AS ?s) BIND(PREDICATE(?t) AS ?p) BIND(OBJECT(?t) AS ?o) }
                  FILTER EXISTS { ?s ?p ?o }
                }""")
                .forEach(row -> degrees.merge(
                        local(row.get("s")) + " " + local(row.get("p")) + " " + local(row.get("o")),
                        Double.parseDouble(row.get("d").getLiteralLexicalForm()),
                        Math::max));
        return degrees;
    }

    boolean has(String pattern) {
        return count(pattern) > 0;
    }

    int count(String pattern) {
        return select("SELECT * { " + pattern + " }").size();
    }

    Set<Quad> quads() {
        return dataset.calculateRead(() -> Iter.toSet(dataset.asDatasetGraph().find()));
    }

    private List<Binding> select(String query) {
        String prefixes = PREFIXES + "PREFIX g: <urn:furql:graph/> PREFIX node: <urn:furql:graph/node/> "
                + "PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ";
        return dataset.calculateRead(
                () -> Iter.toList(QueryExec.dataset(dataset.asDatasetGraph()).query(prefixes + query).select().stream()
                        .map(Binding::detach)
                        .iterator()));
    }

    private static String local(Node term) {
        return term.isLiteral() ? term.getLiteralLexicalForm() : term.toString().replaceFirst(".*[/#]", "");
    }
}
