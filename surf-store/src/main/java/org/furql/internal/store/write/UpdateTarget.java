package org.furql.internal.store.write;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.ARQ;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphWrapper;
import org.apache.jena.sparql.core.DatasetGraphWrapperView;
import org.apache.jena.sparql.core.GraphView;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.exec.UpdateExec;
import org.apache.jena.sparql.modify.request.UpdateBinaryOp;
import org.apache.jena.sparql.util.Context;
import org.apache.jena.update.Update;
import org.apache.jena.update.UpdateRequest;
import org.furql.internal.store.DataError;
import org.furql.internal.store.Fz;
import org.furql.internal.store.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The dataset as ARQ's update engine sees it: each quad that it adds or deletes passes through a {@link FuzzyWriter}.
 */
public final class UpdateTarget extends DatasetGraphWrapper implements DatasetGraphWrapperView {
    private final Changes changes;
    private final FuzzyWriter writer;
    private long degreesAdded;

    /** ARQ's ADD, COPY and MOVE write while they read, and TDB2's iterators then skip rows. */
    private boolean readsAhead;

    private UpdateTarget(Changes changes) {
        super(changes.dataset(), changes.dataset().getContext());
        this.changes = changes;
        this.writer = new FuzzyWriter(changes, DegreeSource.STANDARD);
    }

    /**
     * Runs a SPARQL Update. Each operation sees the degrees of those before it settled.
     *
     * @param settings ARQ's, besides the global ones and the dataset's
     * @return the warnings
     */
    public static List<String> run(UpdateRequest request, Changes changes, Context settings) {
        UpdateTarget target = new UpdateTarget(changes);
        Set<String> warnings = new LinkedHashSet<>();
        for (Update operation : request) {
            CrispCopyCheck check = new CrispCopyCheck(operation, changes);
            long degreesBefore = target.degreesAdded;
            target.readsAhead = operation instanceof UpdateBinaryOp;
            try {
                target.execute(operation, settings, check::see);
            } catch (StackOverflowError tooDeep) {
                throw new DataError(
                        "the update needs more than this thread's stack holds\n"
                                + "Use a simpler path or regular expression, or raise Java's -Xss.",
                        tooDeep);
            }
            target.writer.settle(Progress.UNWATCHED);
            if (target.degreesAdded == degreesBefore) {
                check.warning().ifPresent(warnings::add);
            }
        }
        target.writer.finish(Progress.UNWATCHED);
        return List.copyOf(warnings);
    }

    /** Has ARQ run it, and shows each solution of a WHERE to the watcher. */
    private void execute(Update operation, Context settings, Consumer<Binding> watcher) {
        Context all = Context.setupContextForDataset(ARQ.getContext(), this);
        all.putAll(settings);
        WatchedEngine.install(all, watcher);
        UpdateExec.dataset(this).update(operation).context(all).execute();
    }

    /** Deletes some quads, adds some, and then adds others in place of any degree that they had. */
    public static void write(
            Changes changes, Collection<Quad> deleted, Collection<Quad> added, Map<Quad, Double> graded) {
        UpdateTarget target = new UpdateTarget(changes);
        deleted.forEach(target::delete);
        added.forEach(target::add);
        graded.keySet().forEach(target::add);
        target.writer.settle(Progress.UNWATCHED);
        graded.forEach(target.writer::grade);
        target.writer.finish(Progress.UNWATCHED);
    }

    /** Makes any edit of the dataset under the rules of an update. */
    public static <T> T edit(Changes changes, Function<DatasetGraph, T> edit) {
        UpdateTarget target = new UpdateTarget(changes);
        T result = edit.apply(target);
        target.writer.finish(Progress.UNWATCHED);
        return result;
    }

    @Override
    public void add(Quad quad) {
        degreesAdded += quad.getPredicate().equals(Fz.DEGREE) ? 1 : 0;
        writer.add(quad, Origin.UNKNOWN);
    }

    @Override
    public void add(Node graph, Node subject, Node predicate, Node object) {
        add(Quad.create(graph, subject, predicate, object));
    }

    @Override
    public void delete(Quad quad) {
        writer.delete(quad);
    }

    @Override
    public void delete(Node graph, Node subject, Node predicate, Node object) {
        delete(Quad.create(graph, subject, predicate, object));
    }

    @Override
    public void deleteAny(Node graph, Node subject, Node predicate, Node object) {
        if (Stream.of(subject, predicate, object).allMatch(UpdateTarget::isWildcard)) {
            changes.clear(graph);
        } else {
            Iter.toList(find(graph, subject, predicate, object)).forEach(this::delete);
        }
    }

    @Override
    public void clear() {
        changes.clear(Node.ANY);
    }

    @Override
    public void addGraph(Node name, Graph graph) {
        graph.find().toList().forEach(triple -> add(Quad.create(name, triple)));
    }

    @Override
    public void removeGraph(Node name) {
        changes.clear(name);
    }

    @Override
    public Graph getDefaultGraph() {
        return GraphView.createDefaultGraph(this);
    }

    @Override
    public Graph getGraph(Node name) {
        return GraphView.createNamedGraph(this, name);
    }

    @Override
    public Graph getUnionGraph() {
        return GraphView.createUnionGraph(this);
    }

    @Override
    public Iterator<Quad> find(Node graph, Node subject, Node predicate, @Nullable Node object) {
        Iterator<Quad> found = changes.find(graph, subject, predicate, object == null ? Node.ANY : object);
        return readsAhead ? Iter.toList(found).iterator() : found;
    }

    private static boolean isWildcard(@Nullable Node term) {
        return term == null || term.equals(Node.ANY);
    }
}
