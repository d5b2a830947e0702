package org.furql.internal.store.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.tdb2.store.DatasetGraphTDB;
import org.apache.jena.tdb2.sys.TDBInternal;
import org.furql.internal.store.column.ColumnDataset;

/**
 * One query's view of a dataset. Each term has one key, which stays the same while the data does. The defaults
 * suit a storage that gives terms back as they were written.
 */
public interface Storage {
    /**
     * The view that suits the dataset.
     *
     * @param keys the keys given so far for this version of the data, if the dataset has none of its own
     */
    static Storage of(DatasetGraph dataset, TermKeys keys, AtomicBoolean cancelled) {
        if (dataset instanceof ColumnDataset memory) {
            return new ColumnStorage(memory.columns(), false, cancelled);
        }
        DatasetGraphTDB tdb = TDBInternal.getDatasetGraphTDB(dataset);
        return tdb != null ? new TdbStorage(tdb, cancelled) : new GraphStorage(dataset, keys, cancelled);
    }

    /** The triples that fit, where {@link Node#ANY} or a variable fits everything. */
    Cursor find(GraphRef graph, Node subject, Node predicate, Node object);

    /** The term's key, unless the term is known to be absent. */
    OptionalLong key(Node term);

    /** A key that {@link #key} gives for the term from now on, or one that no term has if the data lacks it. */
    default long lastingKey(Node term) {
        return key(term).orElse(-1);
    }

    Node term(long key);

    /** The solution with one more variable, whose term need not be decoded to be matched. */
    default Binding extend(Binding solution, Var variable, long key) {
        return BindingFactory.binding(solution, variable, term(key));
    }

    /** The triple, if the key is that of a triple term. */
    default Optional<Reified> reified(long key) {
        return Optional.of(term(key)).filter(Node::isTripleTerm).map(term -> new Reified(term.getTriple(), false));
    }

    /** The term as this storage would give it back. */
    default Node stored(Node term) {
        return term;
    }

    /** The same, also for the innermost object of a triple term. */
    default Node storedInside(Node term) {
        if (!term.isTripleTerm()) {
            return stored(term);
        }
        Triple triple = term.getTriple();
        return NodeFactory.createTripleTerm(
                triple.getSubject(), triple.getPredicate(), storedInside(triple.getObject()));
    }

    /** Whether a triple term may hold this term under another spelling. */
    default boolean mayRespell(Node term) {
        return false;
    }

    /** The same for a term's innermost object, if it is a triple term. */
    default boolean mayRespellInside(Node term) {
        return term.isTripleTerm() ? mayRespellInside(term.getTriple().getObject()) : mayRespell(term);
    }

    /** The terms that this storage files apart, yet gives back as this one. The term is in its stored form. */
    default List<Node> spellings(Node term) {
        return List.of(term);
    }

    /** The graph as Jena's own pattern matching wants it. */
    Graph graph(GraphRef graph);

    /** Whether some triple fits. */
    default boolean contains(GraphRef graph, Node subject, Node predicate, Node object) {
        try (Cursor cursor = find(graph, subject, predicate, object)) {
            return cursor.next();
        }
    }

    /** The objects that the subject has for the predicate. */
    default List<Node> objects(GraphRef graph, Node subject, Node predicate) {
        List<Node> objects = new ArrayList<>();
        try (Cursor cursor = find(graph, subject, predicate, Node.ANY)) {
            while (cursor.next()) {
                objects.add(term(cursor.object()));
            }
        }
        return objects;
    }
}
