package org.furql.internal.workbench;

import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.furql.DatasetInfo;
import org.furql.Surf;
import org.furql.internal.results.ShortNames;
import org.jspecify.annotations.Nullable;

/**
 * What a dataset holds, and examples that fit it.
 *
 * @param graphs the largest
 * @param predicates the most frequent
 * @param remote whether the data is in another store, so that nothing is counted
 * @param current false where the data may have changed since it was counted
 */
record Summary(
        String name,
        long triples,
        long fuzzy,
        int graphCount,
        List<Count> graphs,
        int predicateCount,
        List<Predicate> predicates,
        List<Example> examples,
        boolean remote,
        boolean current) {
    private static final int MOST_GRAPHS = 100;
    private static final int MOST_PREDICATES = 2000;

    record Count(String name, long count) {}

    /** With its spelling in each language, where it has one. */
    record Predicate(
            String name,
            @Nullable String furql,
            @Nullable String fudge,
            long triples,
            long fuzzy,
            List<Count> types,
            List<Long> histogram) {}

    /** It reads the whole dataset. Call it inside a transaction. */
    static Summary of(Surf surf, String name) {
        DatasetInfo info = surf.info();
        ShortNames names = new ShortNames(surf.prefixes());
        Spelling spelling = new Spelling(surf.prefixes());
        List<Map.Entry<Node, Long>> graphs = info.graphs().entrySet().stream()
                .filter(graph -> graph.getValue() > 0)
                .sorted(Map.Entry.<Node, Long>comparingByValue().reversed())
                .toList();
        return new Summary(
                name,
                graphs.stream().mapToLong(Map.Entry::getValue).sum(),
                info.predicates().stream()
                        .mapToLong(DatasetInfo.PredicateInfo::fuzzyTriples)
                        .sum(),
                graphs.size(),
                graphs.stream()
                        .limit(MOST_GRAPHS)
                        .map(graph -> new Count(
                                Quad.isDefaultGraph(graph.getKey()) ? "default" : names.of(graph.getKey()),
                                graph.getValue()))
                        .toList(),
                info.predicates().size(),
                info.predicates().stream()
                        .limit(MOST_PREDICATES)
                        .map(each -> predicate(each, names, spelling))
                        .toList(),
                new Examples(new Survey(surf.dataset().asDatasetGraph(), info), spelling).all(),
                false,
                true);
    }

    static Summary ofAnotherStore(String name) {
        Example first = new Example("Some triples", "FURQL", "SELECT ?s ?p ?o\nWHERE { ?s ?p ?o }\nLIMIT 10");
        return new Summary(name, 0, 0, 0, List.of(), 0, List.of(), List.of(first), true, true);
    }

    Summary dated() {
        return new Summary(
                name, triples, fuzzy, graphCount, graphs, predicateCount, predicates, examples, remote, false);
    }

    private static Predicate predicate(DatasetInfo.PredicateInfo info, ShortNames names, Spelling spelling) {
        Node iri = info.predicate();
        return new Predicate(
                names.of(iri),
                Spelling.isWritable(iri) ? spelling.furql(iri) : null,
                Spelling.isWritable(iri) && Survey.isOrdinary(iri) ? spelling.fudge(iri) : null,
                info.triples(),
                info.fuzzyTriples(),
                info.valueTypes().entrySet().stream()
                        .map(type -> new Count(typeName(type.getKey(), names), type.getValue()))
                        .toList(),
                info.histogram());
    }

    private static String typeName(String type, ShortNames names) {
        return type.contains(":") ? names.of(NodeFactory.createURI(type)) : type;
    }
}
