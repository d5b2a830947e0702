package org.furql.internal.remote;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBuilder;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.furql.internal.plan.Variables;
import org.furql.internal.store.scan.Cursor;
import org.furql.internal.store.scan.GraphRef;
import org.furql.internal.store.scan.Storage;

/** Another store's triples, one pattern at a time. Its terms are taken as it gives them. */
public final class RemoteStorage implements Storage {
    private static final List<Var> PLACES =
            Stream.of("s", "p", "o").map(Var::alloc).toList();

    private final Results results;
    private final Object2IntOpenHashMap<Node> keys = new Object2IntOpenHashMap<>();
    private final List<Node> terms = new ArrayList<>();
    private final Map<List<Object>, Lookup> lookups = new HashMap<>();

    public RemoteStorage(Results results) {
        this.results = results;
    }

    public Stream<Node> graphNames() {
        return results
                .all(new DistinctQuery("GRAPH ?g { ?s ?p ?o } ", SolutionShape.ofResources("g"), GraphRef.DEFAULT))
                .stream()
                .map(row -> row.get("g"));
    }

    @Override
    public Cursor find(GraphRef graph, Node subject, Node predicate, Node object) {
        Triple pattern = pattern(Node.ANY, predicate, Node.ANY);
        BindingBuilder given = Binding.builder();
        if (subject.isConcrete()) {
            given.add(PLACES.get(0), subject);
        }
        if (object.isConcrete()) {
            given.add(PLACES.get(2), object);
        }
        List<Var> columns =
                List.copyOf(Variables.among(pattern.getSubject(), pattern.getPredicate(), pattern.getObject()));
        Lookup lookup = lookups.computeIfAbsent(
                List.of(graph, pattern),
                absent -> new Lookup(
                        results,
                        new Lookup.Shape(
                                element(pattern),
                                new SolutionShape(columns, columns, Set.copyOf(PLACES.subList(0, 2)), Set.of()),
                                graph)));
        return new Triples(lookup.solutions(given.build(), List.of()).stream()
                .map(row -> Substitute.substitute(pattern, row))
                .iterator());
    }

    /** Many questions about one predicate's subjects are answered together. */
    @Override
    public boolean contains(GraphRef graph, Node subject, Node predicate, Node object) {
        if (subject.isConcrete() && predicate.isConcrete()) {
            return Storage.super.contains(graph, subject, predicate, object);
        }
        return !subject.isLiteral()
                && results.exists(
                        PatternText.of(element(pattern(subject, predicate, object)), BindingFactory.empty()), graph);
    }

    private static Triple pattern(Node subject, Node predicate, Node object) {
        return Triple.create(
                subject.isConcrete() ? subject : PLACES.get(0),
                predicate.isConcrete() ? predicate : PLACES.get(1),
                object.isConcrete() ? object : PLACES.get(2));
    }

    private static ElementPathBlock element(Triple pattern) {
        ElementPathBlock block = new ElementPathBlock();
        block.addTriple(pattern);
        return block;
    }

    @Override
    public OptionalLong key(Node term) {
        if (!keys.containsKey(term)) {
            keys.put(term, terms.size());
            terms.add(term);
        }
        return OptionalLong.of(keys.getInt(term));
    }

    @Override
    public Node term(long key) {
        return terms.get((int) key);
    }

    @Override
    public Graph graph(GraphRef graph) {
        throw new UnsupportedOperationException("the store runs its own patterns");
    }

    private final class Triples implements Cursor {
        private final Iterator<Triple> triples;
        private Triple current = Triple.ANY;

        Triples(Iterator<Triple> triples) {
            this.triples = triples;
        }

        @Override
        public boolean next() {
            boolean more = triples.hasNext();
            current = more ? triples.next() : current;
            return more;
        }

        @Override
        public long subject() {
            return key(current.getSubject()).orElseThrow();
        }

        @Override
        public long predicate() {
            return key(current.getPredicate()).orElseThrow();
        }

        @Override
        public long object() {
            return key(current.getObject()).orElseThrow();
        }

        @Override
        public void close() {
            current = Triple.ANY;
        }
    }
}
