package org.furql.internal.route;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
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
    private final Optional<Catalog> catalog;
    private final BiPredicate<GraphRef, Node> respelled;
    private final DegreeRules rules;

    /**
     * Answers for one query.
     *
     * @param catalog if the query is worth a scan of the RDF 1.2 reifiers; if not, any predicate may have some
     * @param respelled by graph and predicate, whether the engine may miss a triple term that is looked up as it is
     *     spelled
     */
    public Reifications(
            Storage storage, DegreeRules rules, Optional<Catalog> catalog, BiPredicate<GraphRef, Node> respelled) {
        this.storage = storage;
        this.catalog = catalog;
        this.rules = rules;
        this.respelled = respelled;
    }

    /** The predicate may be a variable. */
    public Reification of(GraphRef graph, Node predicate) {
        boolean classic = storage.contains(graph, Node.ANY, RDF.Nodes.predicate, predicate);
        boolean tripleTerms = storage.contains(graph, Node.ANY, RDF.Nodes.reifies, Node.ANY);
        if (tripleTerms && catalog.isPresent() && !predicate.isVariable()) {
            tripleTerms = catalog.get().tripleTerms(graph).predicates().contains(predicate);
        }
        List<Node> properties = !classic && !tripleTerms
                ? List.of()
                : propertiesOf(predicate).stream()
                        .filter(property -> storage.contains(graph, Node.ANY, property, Node.ANY))
                        .toList();
        return new Reification(classic, tripleTerms, tripleTerms && respelled.test(graph, predicate), properties);
    }

    /** The properties in which the predicate, which may be a variable, would have its degrees. */
    public List<Node> propertiesOf(Node predicate) {
        Stream<DegreeRule> candidates = predicate.isVariable()
                ? Stream.concat(Stream.of(rules.general()), rules.byPredicate().values().stream())
                : Stream.of(rules.of(predicate));
        return candidates.map(DegreeRule::property).distinct().toList();
    }

    /** Whether no triple has a degree. */
    boolean isCrisp(GraphRef graph) {
        return of(graph, Var.alloc("predicate")).properties().isEmpty();
    }
}
