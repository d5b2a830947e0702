package org.furql.internal.workbench;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.query.QueryExecution;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.furql.DatasetInfo;
import org.furql.DatasetProfile;
import org.furql.internal.endpoint.ServedDataset;
import org.furql.internal.engine.Prepared;
import org.furql.internal.outline.TermShape;
import org.furql.internal.spelling.QueryNames;
import org.jspecify.annotations.Nullable;

/**
 * What the editor can complete.
 *
 * @param terms the terms and the quantifiers that a query need not declare
 * @param nodes some of the subjects and objects
 */
record Words(Set<String> terms, List<String> namespaces, List<Name> predicates, List<Name> classes, List<Name> nodes) {
    static final int MOST = 2000;

    /** An IRI, and how each language writes it. */
    record Name(String iri, String furql, @Nullable String fudge) {}

    static Words of(ServedDataset served, DatasetInfo info, DatasetProfile profile) {
        QueryNames names = new QueryNames(served.surf().prefixes());
        DatasetGraph data = served.surf().dataset().asDatasetGraph();
        // The subjects of an edge's property are reifiers.
        Stream<Node> nodes = info.predicates().stream()
                .map(DatasetInfo.PredicateInfo::predicate)
                .filter(predicate -> QueryNames.isOrdinary(predicate)
                        && profile.properties().stream()
                                .noneMatch(property -> property.key().equals(predicate)
                                        && property.edgeLabel().isPresent()))
                .limit(MOST / 100)
                .flatMap(predicate -> endsOf(predicate, data))
                .distinct();
        Words general = withoutData(served);
        return new Words(
                general.terms,
                general.namespaces,
                spelled(info.predicates().stream().map(DatasetInfo.PredicateInfo::predicate), names),
                spelled(profile.classes().keySet().stream(), names),
                spelled(nodes, names));
    }

    static Words withoutData(ServedDataset served) {
        try (QueryExecution any = served.query(Prepared.NO_QUESTION).build()) {
            return new Words(
                    TermShape.names(Prepared.of(any).compiled()),
                    List.copyOf(served.surf().prefixes().values()),
                    List.of(),
                    List.of(),
                    List.of());
        }
    }

    private static Stream<Node> endsOf(Node predicate, DatasetGraph data) {
        Iterator<Quad> quads = data.find(Node.ANY, Node.ANY, predicate, Node.ANY);
        try {
            return Iter.take(quads, MOST).stream().flatMap(quad -> Stream.of(quad.getSubject(), quad.getObject()));
        } finally {
            Iter.close(quads);
        }
    }

    private static List<Name> spelled(Stream<Node> terms, QueryNames names) {
        return terms.filter(QueryNames::isWritable)
                .limit(MOST)
                .map(iri ->
                        new Name(iri.getURI(), names.furql(iri), QueryNames.isOrdinary(iri) ? names.fudge(iri) : null))
                .toList();
    }
}
