package org.furql.internal.route;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.furql.internal.formula.PropertyGraph;
import org.furql.internal.formula.TermValues;
import org.furql.internal.parser.cypher.Names;
import org.furql.internal.score.Logic;
import org.jspecify.annotations.Nullable;

/**
 * The graph that a query's nodes and relationships refer to. They travel between threads inside lists, maps and paths,
 * and each thread's view is for that thread alone. So this passes each call on to the view of the thread that makes it.
 */
public final class SharedPropertyGraph implements PropertyGraph {
    private final Map<Thread, PropertyGraph> helpers = new ConcurrentHashMap<>();
    private final TermValues.BoxType boxType = new TermValues.BoxType();
    private final Logic logic;
    private volatile @Nullable PropertyGraph own;

    public SharedPropertyGraph(Logic logic) {
        this.logic = logic;
    }

    /** Sets the view of the query's own thread, which also serves whoever reads its answers. */
    public void setOwn(PropertyGraph view) {
        own = view;
    }

    /** Runs a helping thread's work, during which that thread reads through this view. */
    public void helpWith(PropertyGraph view, Runnable work) {
        helpers.put(Thread.currentThread(), view);
        try {
            work.run();
        } finally {
            helpers.remove(Thread.currentThread());
        }
    }

    private PropertyGraph view() {
        return helpers.getOrDefault(Thread.currentThread(), requireNonNull(own));
    }

    @Override
    public TermValues.BoxType boxType() {
        return boxType;
    }

    @Override
    public Names names() {
        return view().names();
    }

    @Override
    public List<Node> labels(Node node) {
        return view().labels(node);
    }

    @Override
    public Object property(Node holder, Node key) {
        return view().property(holder, key);
    }

    @Override
    public Set<Node> keys(Node holder) {
        return view().keys(holder);
    }

    @Override
    public List<Twin> twins(Triple triple) {
        return view().twins(triple);
    }

    @Override
    public boolean isCrisp() {
        return view().isCrisp();
    }

    @Override
    public Logic logic() {
        return logic;
    }
}
