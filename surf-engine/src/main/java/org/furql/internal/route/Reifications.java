package org.furql.internal.route;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.flat.Reification;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.DegreeRules;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Tells the compiler which predicates have degrees and in which form, so that a crisp predicate costs no join. */
public final class Reifications {
    private final Storage storage;
    private final Catalog catalog;
    private final DegreeRules rules;
    private final boolean thorough;

    /**
     * Answers for one query.
     *
     * @param thorough whether the query is worth a scan of the RDF 1.2 reifiers; if not, any predicate may have some
     */
    public Reifications(Storage storage, Catalog catalog, DegreeRules rules, boolean thorough) {
        this.storage = storage;
        this.catalog = catalog;
        this.rules = rules;
        this.thorough = thorough;
    }

    /** The predicate may be a variable. */
    public Reification of(GraphRef graph, Node predicate) {
        boolean classic = storage.contains(graph, Node.ANY, RDF.Nodes.predicate, predicate);
        boolean tripleTerms = storage.contains(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY);
        if (tripleTerms && thorough && !predicate.isVariable()) {
            tripleTerms = catalog.tripleTerms(graph).predicates().contains(predicate);
        }
        Stream<DegreeRule> candidates = predicate.isVariable()
                ? Stream.concat(Stream.of(rules.general()), rules.byPredicate().values().stream())
                : Stream.of(rules.of(predicate));
        List<Node> properties = !classic && !tripleTerms
                ? List.of()
                : candidates
                        .map(DegreeRule::property)
                        .distinct()
                        .filter(property -> storage.contains(graph, Node.ANY, property, Node.ANY))
                        .toList();
        return new Reification(classic, tripleTerms, false, properties);
    }

    /** Whether no triple has a degree. */
    boolean isCrisp(GraphRef graph) {
        return of(graph, Var.alloc("predicate")).properties().isEmpty();
    }

    /** The same for an engine that matches a triple term only as it is spelled. */
    public Reification forOtherEngines(GraphRef graph, Node predicate) {
        Reification held = of(graph, predicate);
        boolean respelled = held.tripleTerms()
                && catalog.tripleTerms(graph).respelled().keySet().stream()
                        .anyMatch(triple -> predicate.isVariable() || predicate.equals(triple.getPredicate()));
        return new Reification(held.classic(), held.tripleTerms(), respelled, held.properties());
    }
}
