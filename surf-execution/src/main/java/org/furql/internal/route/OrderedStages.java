package org.furql.internal.route;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.ARQConstants;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterConcat;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.iterator.QueryIterRepeatApply;
import org.apache.jena.sparql.engine.iterator.QueryIterSingleton;
import org.apache.jena.sparql.engine.main.StageGenerator;
import org.apache.jena.sparql.engine.main.solver.PatternMatchData;
import org.apache.jena.tdb2.store.GraphTDB;
import org.apache.jena.vocabulary.RDF;
import org.furql.internal.store.catalog.Catalog;
import org.furql.internal.store.scan.BothEnds;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;
import org.furql.internal.store.tdb.TdbPatterns;

/**
 * Hands basic graph patterns to a solver in the order written, with two changes for each incoming solution.
 *
 * <ul>
 *   <li>A reifier is sought from both ends of its triple at once, so that a hub costs no more than a leaf.
 *   <li>An object is sought under every spelling that the storage may hold it in, also inside a triple term.
 * </ul>
 */
final class OrderedStages implements StageGenerator {

    private final Storage storage;
    private final Catalog catalog;
    private final GraphRef graph;
    private long variablesMade;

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
                pattern.forEach(triple -> triples.add(inStoredForm(Substitute.substitute(triple, solution))));
                if (seeksByValue(triples.get(0))) {
                    return solveByValue(triples, solution, context);
                }
                return seeksByBothEnds(triples)
                        ? solveFromBothEnds(triples, solution, context)
                        : solve(triples, 0, solution, context);
            }
        };
    }

    private Triple inStoredForm(Triple triple) {
        Node object = triple.getObject();
        Node stored = storage.storedInside(object);
        return stored.equals(object) ? triple : Triple.create(triple.getSubject(), triple.getPredicate(), stored);
    }

    /** Whether the triples begin by asking for the classic reifiers of a known subject and object. */
    private static boolean seeksByBothEnds(List<Triple> triples) {
        return triples.size() > 2
                && triples.get(0).getSubject().isVariable()
                && triples.get(0).getSubject().equals(triples.get(1).getSubject())
                && triples.get(0).getPredicate().equals(RDF.Nodes.subject)
                && triples.get(1).getPredicate().equals(RDF.Nodes.object)
                && triples.get(0).getObject().isConcrete()
                && triples.get(1).getObject().isConcrete();
    }

    private QueryIterator solveFromBothEnds(List<Triple> triples, Binding solution, ExecutionContext context) {
        List<Triple> rest = triples.subList(2, triples.size());
        LongSet reifiers = BothEnds.reifiers(
                storage, graph, triples.get(0).getObject(), triples.get(1).getObject());
        Var variable = Var.alloc(triples.get(0).getSubject());
        Iterator<Binding> candidates = Iter.map(reifiers.iterator(), key -> storage.extend(solution, variable, key));
        return new QueryIterRepeatApply(QueryIterPlainWrapper.create(candidates, context), context) {
            @Override
            protected QueryIterator nextStage(Binding candidate) {
                return solve(new ArrayList<>(rest), 0, candidate, context);
            }
        };
    }

    /** Solves the triples, of which those before {@code from} have their spelling chosen. */
    private QueryIterator solve(List<Triple> triples, int from, Binding solution, ExecutionContext context) {
        for (int i = from; i < triples.size(); i++) {
            Triple triple = triples.get(i);
            if (triple.getObject().isTripleTerm()
                    && triple.getObject().isConcrete()
                    && storage.mayRespellInside(triple.getObject())) {
                return solveByKeys(triples, i, solution, context);
            }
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
                ? TdbPatterns.match(tdb, pattern, start, context)
                : PatternMatchData.execute(context.getActiveGraph(), pattern, start, null, context);
    }

    /** Puts a variable in the place of one triple's object, and binds it to each key that this triple term has. */
    private QueryIterator solveByKeys(List<Triple> triples, int position, Binding solution, ExecutionContext context) {
        Triple triple = triples.get(position);
        Var object = Var.alloc(ARQConstants.allocVarMarker + "spelling" + variablesMade++);
        QueryIterConcat all = new QueryIterConcat(context);
        catalog.keysOf(graph, triple.getObject()).forEach(key -> {
            List<Triple> spelled = new ArrayList<>(triples);
            spelled.set(position, Triple.create(triple.getSubject(), triple.getPredicate(), object));
            all.add(solve(spelled, position + 1, storage.extend(solution, object, key), context));
        });
        return all;
    }

    /** The objects to try for the triple. */
    private List<Node> spellings(Triple triple) {
        Node object = triple.getObject();
        List<Node> spellings = storage.spellings(object);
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

    /** Whether the triple asks for the reifiers of a triple term that Jena's own lookup may miss. */
    private boolean seeksByValue(Triple triple) {
        return triple.getSubject().isVariable()
                && triple.getPredicate().equals(RDF.Nodes.reifies)
                && triple.getObject().isTripleTerm()
                && triple.getObject().isConcrete()
                && storage.mayRespell(triple.getObject().getTriple().getObject());
    }

    private QueryIterator solveByValue(List<Triple> triples, Binding solution, ExecutionContext context) {
        Node term = triples.get(0).getObject();
        Set<Node> reifiers =
                new LinkedHashSet<>(catalog.tripleTerms(graph).respelled().getOrDefault(term.getTriple(), Set.of()));
        try (Cursor cursor = storage.find(graph, Node.ANY, RDF.Nodes.reifies, term)) {
            while (cursor.next()) {
                reifiers.add(storage.term(cursor.subject()));
            }
        }
        Var variable = Var.alloc(triples.get(0).getSubject());
        QueryIterator found = QueryIterPlainWrapper.create(
                Iter.map(reifiers.iterator(), reifier -> BindingFactory.binding(solution, variable, reifier)), context);
        return triples.size() == 1
                ? found
                : execute(BasicPattern.wrap(triples.subList(1, triples.size())), found, context);
    }
}
