package org.furql.internal.store.column;

import java.util.Arrays;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.shared.AddDeniedException;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * One version of a dataset: a dictionary of terms, and for each graph and predicate the ids of its subjects and
 * objects. It never changes. A write gives a new version, which shares all that it can with the old one.
 */
public final class Columns {
    /** In a pattern: every term, or every named graph. */
    public static final int ANY = -2;

    /** In place of a graph's id. */
    public static final int DEFAULT_GRAPH = -3;

    private final TermTable terms;
    private final int termCount;
    private final Treap<GraphColumns> graphs;
    private volatile int @Nullable [] named;

    public Columns(Room room) {
        this(new TermTable(room), new Treap<>());
    }

    /** To be called by the thread that adds terms. */
    private Columns(TermTable terms, Treap<GraphColumns> graphs) {
        this.terms = terms;
        this.termCount = terms.size();
        this.graphs = graphs;
    }

    /** As {@link #write} has left them. */
    public static Columns read(SectionReader in) {
        Columns columns = new Columns(new TermTable(in), new Treap<>());
        for (int left = in.number(); left > 0; left--) {
            int graph = in.number();
            int predicate = in.number();
            Adjacency forward = new Adjacency(in);
            Adjacency backward = new Adjacency(in);
            columns = columns.with(graph, predicate, Pairs.of(forward, () -> backward, Room.HEAP));
        }
        return columns;
    }

    public void write(SectionWriter out) {
        terms.write(out);
        out.number(
                Arrays.stream(graphs()).map(graph -> predicates(graph).length).sum());
        for (int graph : graphs()) {
            for (int predicate : predicates(graph)) {
                out.number(graph);
                out.number(predicate);
                pairs(graph, predicate).forward().write(out);
                pairs(graph, predicate).backward().write(out);
            }
        }
    }

    public TermTable terms() {
        return terms;
    }

    /** The ids of this version are below it. */
    public int termCount() {
        return termCount;
    }

    /** The term's id, or {@link TermTable#ABSENT}. A variable or a wildcard has {@link #ANY}. */
    public int id(@Nullable Node term) {
        return term == null || term.equals(Node.ANY) || term.isVariable() ? ANY : terms.find(term, termCount);
    }

    /** The graphs that a name stands for, which may be one of Jena's for the default graph or for all named ones. */
    public int[] graphs(Node name) {
        if (Quad.isDefaultGraph(name)) {
            return new int[] {DEFAULT_GRAPH};
        }
        int id = Quad.isUnionGraph(name) ? ANY : id(name);
        return id == ANY ? namedGraphs() : id == TermTable.ABSENT ? new int[0] : new int[] {id};
    }

    public int[] graphs(List<Node> names) {
        return names.size() == 1
                ? graphs(names.get(0))
                : names.stream()
                        .flatMapToInt(name -> Arrays.stream(graphs(name)))
                        .distinct()
                        .toArray();
    }

    /** Those that have triples, with the default graph first. */
    public int[] graphs() {
        return graphs.entries().stream().mapToInt(entry -> (int) entry.key()).toArray();
    }

    /** The array must not be changed. */
    int[] namedGraphs() {
        int[] known = named;
        if (known == null) {
            known = Arrays.stream(graphs()).filter(graph -> graph >= 0).toArray();
            named = known;
        }
        return known;
    }

    public Node graphName(int graph) {
        return graph == DEFAULT_GRAPH ? Quad.defaultGraphIRI : terms.term(graph);
    }

    public boolean isEmpty() {
        return graphs.isEmpty();
    }

    public long size(int graph) {
        return graph(graph).size();
    }

    /** In ascending order. The array must not be changed. */
    public int[] predicates(int graph) {
        return graph(graph).predicates();
    }

    public Pairs pairs(int graph, int predicate) {
        return graph(graph).pairs(predicate);
    }

    /** Those of several graphs, merged. */
    public Pairs pairs(int[] some, int predicate) {
        List<Pairs> parts = Arrays.stream(some)
                .mapToObj(graph -> pairs(graph, predicate))
                .filter(part -> part.size() > 0)
                .toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? Pairs.NONE : parts.get(0);
        }
        PairList all = new PairList(terms.room());
        parts.forEach(part -> all.addAll(part.bySubject(ANY, ANY)));
        return Pairs.of(all.sorted(), terms.room());
    }

    /** The quads of some graphs that fit. Each id may be {@link #ANY}, or that of no term. */
    public QuadCursor find(int[] some, int subject, int predicate, int object) {
        boolean absent = subject == TermTable.ABSENT || predicate == TermTable.ABSENT || object == TermTable.ABSENT;
        return new QuadCursor(this, absent ? new int[0] : some, subject, predicate, object);
    }

    GraphColumns graph(int graph) {
        GraphColumns held = graphs.get(graph);
        return held == null ? GraphColumns.EMPTY : held;
    }

    /** These with the quad, or without it. One thread at a time may change the latest version, and no other one. */
    public Columns with(Quad quad, boolean present) {
        if (!present
                && (!quad.asTriple().isConcrete()
                        || !find(
                                        graphs(graphOf(quad)),
                                        id(quad.getSubject()),
                                        id(quad.getPredicate()),
                                        id(quad.getObject()))
                                .next())) {
            return this;
        }
        int graph = internGraph(graphOf(quad));
        return with(
                graph,
                graph(graph)
                        .with(
                                terms.intern(quad.getSubject()),
                                terms.intern(quad.getPredicate()),
                                terms.intern(quad.getObject()),
                                present,
                                terms.room()));
    }

    private static Node graphOf(Quad quad) {
        return quad.isTriple() ? Quad.defaultGraphIRI : quad.getGraph();
    }

    int internGraph(@Nullable Node name) {
        if (Quad.isUnionGraph(name)) {
            throw new AddDeniedException("<" + name + "> stands for all named graphs, and takes no triples");
        }
        return name == null || Quad.isDefaultGraph(name) ? DEFAULT_GRAPH : terms.intern(name);
    }

    Columns with(int graph, int predicate, Pairs pairs) {
        return with(graph, graph(graph).with(predicate, pairs));
    }

    Columns with(int graph, GraphColumns triples) {
        Columns next = new Columns(terms, triples.size() == 0 ? graphs.without(graph) : graphs.with(graph, triples));
        next.named = size(graph) > 0 && triples.size() > 0 ? named : null;
        return next;
    }
}
