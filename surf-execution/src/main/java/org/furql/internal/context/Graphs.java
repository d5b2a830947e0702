package org.furql.internal.context;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.util.NodeCmp;
import org.furql.internal.store.scan.GraphRef;
import org.jspecify.annotations.Nullable;

/** The dataset as one query sees it, after FROM and FROM NAMED. */
public final class Graphs {
    private final Supplier<Stream<Node>> all;
    private final Predicate<Node> exists;
    private final GraphRef defaultGraph;
    private final boolean described;
    private @Nullable Set<Node> named;

    /** FROM chooses among the dataset's graphs. It never fetches one. */
    public Graphs(
            Supplier<Stream<Node>> all,
            Predicate<Node> exists,
            List<Node> from,
            List<Node> fromNamed,
            boolean unionByDefault) {
        this.all = all;
        this.exists = exists;
        described = !from.isEmpty() || !fromNamed.isEmpty();
        if (described) {
            defaultGraph = new GraphRef(from.stream().distinct().toList());
            named = new LinkedHashSet<>(fromNamed);
        } else {
            defaultGraph = unionByDefault ? GraphRef.UNION : GraphRef.DEFAULT;
        }
    }

    public GraphRef defaultGraph() {
        return defaultGraph;
    }

    /** The names that {@code GRAPH ?g} ranges over. */
    public Set<Node> named() {
        if (named == null) {
            named = all.get().sorted(NodeCmp::compareRDFTerms).collect(Collectors.toCollection(LinkedHashSet::new));
        }
        return named;
    }

    public boolean contains(Node name) {
        return described ? named().contains(name) : exists.test(name);
    }

    /** The graphs that a pattern may run in, given the IRI or the variable of the GRAPH around it. */
    public List<GraphRef> reachedBy(Optional<Node> name) {
        if (name.isEmpty()) {
            return List.of(defaultGraph);
        }
        Stream<Node> names =
                name.get().isVariable() ? named().stream() : name.stream().filter(this::contains);
        return names.map(GraphRef::of).toList();
    }

    /** One graph that stands for all those, for counting. */
    public GraphRef standIn(Optional<Node> name) {
        return GraphRef.standIn(name, defaultGraph);
    }
}
