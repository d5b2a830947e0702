package org.furql.internal.remote;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.XSD;
import org.furql.internal.formula.Mapping;
import org.furql.internal.route.ViewFacts;
import org.furql.internal.store.Fz;
import org.furql.internal.store.scan.GraphRef;

/** Facts about another store's graph. For each, the store is asked for one triple that speaks against it. */
public record RemoteFacts(Results results, GraphRef graph) implements ViewFacts {
    private static final String SUBJECT = PatternText.term(RDF.Nodes.subject);
    private static final String TYPE = PatternText.term(RDF.Nodes.type);
    private static final int SAMPLE = 20;
    private static final int DEGREES_SAMPLED = 10_000;

    /** Not every store has sameTerm. */
    private static final String OTHER_LITERAL = "STR(?o) != STR(?other) || LANG(?o) != LANG(?other)"
            + " || DATATYPE(?o) != DATATYPE(?other) || (isNumeric(?o) && ?o != ?other)";

    @Override
    public boolean mayHave(Node predicate) {
        return exists("?s %s ?o . ", predicate);
    }

    @Override
    public boolean linksNodes(Node predicate) {
        return Mapping.mayBeType(predicate)
                && describesNodes(predicate, Node.ANY)
                && !exists("?s %s ?o FILTER(isLiteral(?o)) ", predicate)
                && !hasNonNode(predicate, "?o");
    }

    @Override
    public boolean describesNodes(Node predicate, Node object) {
        if (Mapping.isScaffolding(predicate)) {
            return false;
        }
        return object.isURI()
                ? !hasNonNode("?s " + PatternText.term(predicate) + " " + PatternText.term(object) + " . ", "?s")
                : !hasNonNode(predicate, "?s");
    }

    private boolean hasNonNode(Node predicate, String end) {
        return hasNonNode("?s " + PatternText.term(predicate) + " ?o . ", end);
    }

    private boolean hasNonNode(String triple, String end) {
        return Stream.of(
                        end + " " + SUBJECT + " ?x . ",
                        end + " " + PatternText.term(RDF.Nodes.reifies) + " ?x . ",
                        "?x " + TYPE + " " + end + " . ")
                .anyMatch(against -> results.exists(triple + against, graph));
    }

    @Override
    public boolean isSingle(Node key) {
        return !mayBeList(key)
                && !exists("?s %s ?o FILTER(!isLiteral(?o)) ", key)
                && !exists("?s %1$s ?o . ?s %1$s ?other FILTER(" + OTHER_LITERAL + ") ", key);
    }

    @Override
    public boolean isPlain(Node key) {
        return !exists(
                "?s %s ?o FILTER(isLiteral(?o) && (LANG(?o) != \"\" || (DATATYPE(?o) != <" + XSD.xstring.getURI()
                        + "> && (DATATYPE(?o) != <" + XSD.integer.getURI()
                        + "> || !REGEX(STR(?o), \"^(0|-?[1-9][0-9]*)$\"))))) ",
                key);
    }

    @Override
    public boolean isSeekable(Node key) {
        return isPlain(key) && !mayBeList(key);
    }

    @Override
    public boolean mayBeList(Node key) {
        return results.exists(
                "?s " + PatternText.term(Fz.LIST) + " ?o FILTER(STRSTARTS(STR(?o), "
                        + PatternText.term(NodeFactory.createLiteralString(NodeFmtLib.strNT(key))) + ")) ",
                graph);
    }

    @Override
    public Optional<long[]> nonNodes() {
        return Optional.empty();
    }

    /** Whether the predicate, which may be a variable, has objects that a triple term could spell in another way. */
    public boolean mayRespell(Node predicate) {
        return predicate.isVariable()
                || exists(
                        "?s %s ?o FILTER(isLiteral(?o) && LANG(?o) = \"\" && DATATYPE(?o) != <" + XSD.xstring.getURI()
                                + ">) ",
                        predicate);
    }

    /** Of the predicate's first few classic reifiers that have a degree, the triple of one that is not asserted. */
    public Optional<Triple> unasserted(Node predicate, Node degree) {
        String reified = "?r " + PatternText.term(RDF.Nodes.predicate) + " " + PatternText.term(predicate) + " ; "
                + PatternText.term(degree) + " ?d ; " + SUBJECT + " ?s ; " + PatternText.term(RDF.Nodes.object) + " ?o";
        String where = "{ SELECT ?s ?o { " + reified + " } LIMIT " + SAMPLE + " } FILTER NOT EXISTS { ?s "
                + PatternText.term(predicate) + " ?o } ";
        return results.some(new DistinctQuery(where, SolutionShape.ofResources("s", "o"), graph), 1).stream()
                .map(row -> Triple.create(row.get("s"), predicate, row.get("o")))
                .findFirst();
    }

    /**
     * Whether, among the first values of the property, one is on a triple itself, as RDF-star had it before RDF 1.2.
     * Some of RDF4J's stores keep such a triple as an IRI.
     */
    public boolean annotatesQuotedTriples(Node property) {
        return exists(
                "{ SELECT ?t { ?t %s ?d } LIMIT " + DEGREES_SAMPLED + " } FILTER(!isBlank(?t)"
                        + " && (!isIRI(?t) || STRSTARTS(STR(?t), \"urn:rdf4j:triple\"))) ",
                property);
    }

    /** The properties that hold numbers on the first few classic reifiers. */
    public Set<Node> numericProperties() {
        String where = "{ SELECT ?r { ?r " + SUBJECT + " ?s } LIMIT " + SAMPLE + " } ?r ?p ?o FILTER(isNumeric(?o)) ";
        return results.some(new DistinctQuery(where, SolutionShape.ofResources("p"), graph), SAMPLE).stream()
                .map(row -> row.get("p"))
                .filter(property -> !Mapping.REIFYING.contains(property))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean exists(String pattern, Node predicate) {
        return results.exists(pattern.formatted(PatternText.term(predicate)), graph);
    }
}
