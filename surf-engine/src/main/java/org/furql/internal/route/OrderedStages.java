package org.furql.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIterConcat;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.main.StageGenerator;
import org.apache.jena.sparql.engine.main.solver.PatternMatchData;
import org.apache.jena.tdb2.solver.PatternMatchTDB2;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/**
 * Hands basic graph patterns to Jena's solvers in the order written, with two changes for each incoming solution.
 *
 * <ul>
 *   <li>A reifier is sought from whichever end of its triple has fewer, so that a hub costs no more than a leaf.
 *   <li>An object is sought under every spelling that the storage may hold it in.
 * </ul>
 */
final class OrderedStages implements StageGenerator {
    private final Storage storage;
    private final Catalog catalog;
    private final GraphRef graph;

    OrderedStages(Storage storage, Catalog catalog, GraphRef graph) {
        this.storage = storage;
        this.catalog = catalog;
        this.graph = graph;
    }

    @Override
    public QueryIterator execute(BasicPattern pattern, QueryIterator input, ExecutionContext context) {
        return new QueryIterRepeatApply(input, context) {
            @Override
            protected QueryIterator nextStage(Binding solution) {
                List<Triple> triples = new ArrayList<>(pattern.size());
                pattern.forEach(triple -> triples.add(Substitute.substitute(triple, solution)));
                startAtRarerEnd(triples);
                return solve(triples, 0, solution, context);
            }
        };
    }

    private void startAtRarerEnd(List<Triple> triples) {
        if (triples.size() < 2 || !isOpenAtSubject(triples.get(0)) || !isOpenAtSubject(triples.get(1))) {
            return;
        }
        Triple first = triples.get(0);
        Triple second = triples.get(1);
        if (!first.getPredicate().equals(RDF.Nodes.subject)
                || !second.getPredicate().equals(RDF.Nodes.object)) {
            return;
        }
        try (Cursor bySubject = storage.find(graph, Node.ANY, RDF.Nodes.subject, first.getObject());
                Cursor byObject = storage.find(graph, Node.ANY, RDF.Nodes.object, second.getObject())) {
            while (bySubject.next()) {
                if (!byObject.next()) {
                    Collections.swap(triples, 0, 1);
                    return;
                }
            }
        }
    }

    private static boolean isOpenAtSubject(Triple triple) {
        return triple.getSubject().isVariable() && triple.getObject().isConcrete();
    }

    /** Solves the triples, of which those before {@code from} have their spelling chosen. */
    private QueryIterator solve(List<Triple> triples, int from, Binding solution, ExecutionContext context) {
        for (int i = from; i < triples.size(); i++) {
            Triple triple = triples.get(i);
            List<Node> spellings = spellings(triple);
            if (spellings.size() > 1) {
                QueryIterConcat all = new QueryIterConcat(context);
                for (Node spelling : spellings) {
                    List<Triple> spelled = new ArrayList<>(triples);
                    spelled.set(i, Triple.create(triple.getSubject(), triple.getPredicate(), spelling));
                    all.add(solve(spelled, i + 1, solution, context));
                }
                return all;
            }
            if (!spellings.get(0).equals(triple.getObject())) {
                triples.set(i, Triple.create(triple.getSubject(), triple.getPredicate(), spellings.get(0)));
            }
        }
        BasicPattern pattern = BasicPattern.wrap(triples);
        QueryIterator start = QueryIterSingleton.create(solution, context);
        return context.getActiveGraph() instanceof GraphTDB tdb
                ? PatternMatchTDB2.execute(tdb, pattern, start, null, context)
                : PatternMatchData.execute(context.getActiveGraph(), pattern, start, null, context);
    }

    /** The objects to try for the triple. */
    private List<Node> spellings(Triple triple) {
        Node object = triple.getObject();
        if (object.isTripleTerm() && triple.getPredicate().equals(RDF.Nodes.reifies)) {
            return spellingsOfTerm(object.getTriple());
        }
        List<Node> spellings = storage.spellings(storage.stored(object));
        if (spellings.size() == 1) {
            return spellings;
        }
        Graph active = storage.graph(graph);
        Node predicate = triple.getPredicate().isVariable() ? Node.ANY : triple.getPredicate();
        List<Node> held = spellings.stream()
                .filter(spelling -> active.contains(Node.ANY, predicate, spelling))
                .toList();
        return held.isEmpty() ? spellings.subList(0, 1) : held;
    }

    private List<Node> spellingsOfTerm(Triple reified) {
        Triple plain = Triple.create(reified.getSubject(), reified.getPredicate(), storage.stored(reified.getObject()));
        List<Node> spellings = new ArrayList<>(List.of(NodeFactory.createTripleTerm(plain)));
        if (storage.mayRespell(reified.getObject())) {
            spellings.addAll(catalog.tripleTerms(graph).respelled().getOrDefault(plain, Set.of()));
        }
        return spellings;
    }
}
