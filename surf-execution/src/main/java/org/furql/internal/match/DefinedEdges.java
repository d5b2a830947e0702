package org.furql.internal.match;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.furql.internal.batch.Batch;
import org.furql.internal.batch.Lineage;
import org.furql.internal.batch.Operator;
import org.furql.internal.context.OperatorScope;
import org.furql.internal.path.Edges;
import org.furql.internal.physical.PathLookups;
import org.furql.internal.physical.Pipeline;

/**
 * The pairs of a defined relation as edges in one direction. A search comes back to nodes, so the latest are
 * remembered.
 */
final class DefinedEdges implements Edges {
    /** The most edges that are remembered. */
    private static final int MEMORY = 2_000_000;

    private final int predicate;
    private final OperatorScope scope;
    private final Pipeline all;
    private final Var source;
    private final IntUnaryOperator sourceIds;
    private final Batch argument;
    private final Operator lookup;
    private final Int2ObjectOpenHashMap<Leaving> known = new Int2ObjectOpenHashMap<>();
    private Leaving filling = new Leaving();
    private int remembered;

    /** The edges of one node. They have lineages where the query keeps those. */
    private record Leaving(IntArrayList targets, DoubleArrayList degrees, List<Lineage> lineages) {
        Leaving() {
            this(new IntArrayList(0), new DoubleArrayList(0), new ArrayList<>(0));
        }
    }

    /** The pair's best row. */
    record Pair(double degree, Lineage lineage) {}

    /** Its edges have the given id as their predicate. */
    DefinedEdges(PathLookups.Pairs pairs, int predicate, boolean backward, OperatorScope scope) {
        this.predicate = predicate;
        this.scope = scope;
        all = pairs.all();
        source = backward ? pairs.relation().object() : pairs.relation().subject();
        sourceIds = scope.query().idsFor(source);
        argument = scope.unit();
        int target = scope.slot(
                backward ? pairs.relation().subject() : pairs.relation().object());
        lookup = scope.independent(0).compile(backward ? pairs.byObject() : pairs.bySubject(), rows -> {
            filling.targets().addElements(filling.targets().size(), rows.column(target), 0, rows.size());
            filling.degrees().addElements(filling.degrees().size(), rows.degrees(), 0, rows.size());
            for (int row = 0; rows.hasLineage() && row < rows.size(); row++) {
                filling.lineages().add(rows.lineage(row));
            }
            return true;
        });
    }

    @Override
    public void from(int node, Visitor visitor) {
        Leaving edges = leaving(node);
        for (int i = 0; i < edges.targets().size(); i++) {
            visitor.visit(predicate, edges.targets().getInt(i), edges.degrees().getDouble(i));
        }
    }

    Optional<Pair> between(int from, int to) {
        Leaving edges = leaving(from);
        int position = edges.targets().indexOf(to);
        return position < 0
                ? Optional.empty()
                : Optional.of(new Pair(
                        edges.degrees().getDouble(position),
                        edges.lineages().isEmpty()
                                ? Lineage.NONE
                                : edges.lineages().get(position)));
    }

    private Leaving leaving(int node) {
        Leaving edges = known.get(node);
        if (edges == null) {
            if (remembered > MEMORY) {
                known.clear();
                remembered = 0;
            }
            edges = new Leaving();
            filling = edges;
            argument.setSize(0);
            argument.addRow(1, Lineage.NONE);
            argument.column(scope.slot(source))[0] = sourceIds.applyAsInt(node);
            lookup.push(argument);
            known.put(node, edges);
            remembered += 16 + edges.targets().size();
        }
        return edges;
    }

    @Override
    public boolean sources(IntPredicate visitor) {
        int slot = scope.slot(source);
        return scope.independent(0)
                .compile(
                        all,
                        rows -> IntStream.of(rows.column(slot))
                                .limit(rows.size())
                                .allMatch(visitor))
                .push(scope.unit());
    }
}
